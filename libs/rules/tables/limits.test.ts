import { describe, expect, it } from 'vitest';
import { breachesOfLimits, EDITIONS, findEdition, findTable, revise } from './index.ts';

const nine = findEdition('issf-nine-tables');
const four = findTable(nine, 'IV');
const changed = (changes) => ({
  name: 'IV',
  settings: four.settings.map((setting) => ({ ...setting, ...changes[setting.launcher] })),
});
const breaches = (table) => breachesOfLimits('trap', table).map(({ en }) => en);

describe('the limits of a table', () => {
  it('hold for every table that comes with Fossat', () => {
    expect(
      EDITIONS.flatMap(({ discipline, tables }) =>
        tables.flatMap((table) => breachesOfLimits(discipline, table)),
      ),
    ).toEqual([]);
  });

  it('name each value outside them', () => {
    expect(breaches(changed({ 2: { angleDeg: 11 }, 3: { angleDeg: -14 }, 4: { heightM: 3.1 } }))).toEqual([
      'Table IV, launcher 2. Angle: 11° right is not between 10° left and 10° right.',
      'Table IV, launcher 3. Angle: 14° left is not between 45° left and 15° left.',
      'Table IV, launcher 4. Height at 10 m: 3.1 m is not between 1.5 m and 3 m.',
    ]);
  });

  it('notice a missing launcher and a mirrored table', () => {
    expect(breaches({ name: 'IV', settings: four.settings.slice(1) })).toEqual([
      'Table IV lacks launcher 1.',
    ]);
    const mirrored = four.settings.map((setting) => ({ ...setting, angleDeg: -setting.angleDeg }));
    expect(breaches({ name: 'IV', settings: mirrored })[0]).toContain('Targets cross');
  });
});

it('a revision carries the other tables over, and settles only the disputed cell that it changes', () => {
  const { tables, disputed, changedTables } = revise(nine, [
    nine.tables[0],
    changed({ 2: { angleDeg: 10 } }),
  ]);
  expect(changedTables).toEqual(['IV']);
  expect(tables.map(({ name }) => name).join(' ')).toBe('I II III IV V VI VII VIII IX');
  expect(disputed.map(({ launcher }) => launcher)).toEqual([11]);
});
