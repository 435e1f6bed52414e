import { describe, expect, it } from 'vitest';
import { EDITIONS, findEdition, findTable, launcherPosition, settingsOnRange, tableNumber } from './index.ts';

describe('the editions', () => {
  it('hold ten, nine and ten tables, and the Double Trap setting', () => {
    const shapes = EDITIONS.map(({ id, tables }) => [
      id,
      tables.length,
      ...new Set(tables.map((table) => table.settings.length)),
    ]);
    expect(shapes).toEqual([
      ['issf-2026', 10, 15],
      ['issf-nine-tables', 9, 15],
      ['fitasc-ut-2025', 10, 5],
      ['double-trap', 1, 3],
    ]);
  });

  it('keep the two disputed cells as printed, with the other reading beside them', () => {
    const edition = findEdition('issf-nine-tables');
    const printed = edition.disputed.map(
      ({ table, launcher }) => findTable(edition, table).settings[launcher - 1].angleDeg,
    );
    expect(printed).toEqual([-10, 5]);
    expect(edition.disputed.map((cell) => cell.otherAngleDeg)).toEqual([10, -5]);
  });

  it.each(['IX', 'ix', '9', ' 09 ', 'Table IX', 'Tabla n.º 9', 'Schéma 9', '9.0', 'Ⅸ'])(
    'read "%s" as table 9',
    (given) => {
      expect(tableNumber(given)).toBe(9);
    },
  );

  it.each(['', '0', '-3', 'IIX', '9.5', 'nine', '1 2', 'I-II'])('read no table in "%s"', (given) => {
    expect(tableNumber(given)).toBeUndefined();
  });

  it('name what exists when a table or an edition does not', () => {
    expect(() => findTable(findEdition('issf-nine-tables'), '10')).toThrow('Its tables are I, II, III');
    expect(() => findEdition('issf')).toThrow('The editions are issf-2026, issf-nine-tables');
    expect(() => findEdition('issf-2026', 2)).toThrow('no version 2');
  });
});

describe('a range', () => {
  const trench = findEdition('fitasc-ut-2025');
  const launchers = (count) =>
    settingsOnRange(trench, trench.tables[0], count).map(({ launcher }) => launcher);

  it('shoots Universal Trench from the middle five of 15 launchers, or from its own five', () => {
    expect(launchers(15)).toEqual([6, 7, 8, 9, 10]);
    expect(launchers(5)).toEqual([1, 2, 3, 4, 5]);
    expect(launcherPosition(3, 5)).toEqual({ x: 0, y: -0.5, z: -0.5 });
  });

  it('of five launchers cannot take a trap table', () => {
    expect(() => settingsOnRange(EDITIONS[0], EDITIONS[0].tables[0], 5)).toThrow('needs a pit of 15');
  });

  it('has launchers 1 and 15 at 7.35 m either side of its middle', () => {
    expect(launcherPosition(1).x).toBeCloseTo(-7.35);
    expect(launcherPosition(15).x).toBeCloseTo(7.35);
  });
});
