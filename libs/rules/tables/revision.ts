import type { Setting } from '#contracts';
import { tableNumber } from './catalogue.ts';
import type { Edition, Table } from './edition.ts';
import { type Measure, MEASURES } from './tolerances.ts';

export const differingMeasures = (one: Setting, other: Setting | undefined): Measure[] =>
  MEASURES.filter((measure) => one[measure] !== other?.[measure]);

const isSame = (one: Table, other: Table | undefined): boolean =>
  one.settings.every((setting, index) => differingMeasures(setting, other?.settings[index]).length === 0);

type Contents = Pick<Edition, 'tables' | 'disputed'>;

/**
 * An edition's contents with some tables corrected or added; the others carry over. A cell stays disputed
 * for as long as its angle is the one that was disputed.
 */
export function revise(before: Contents, tables: Table[]): Contents & { changedTables: string[] } {
  const old = new Map(before.tables.map((table) => [table.name, table]));
  const changed = tables.filter((table) => !isSame(table, old.get(table.name)));
  const revised = new Map([...old, ...changed.map((table) => [table.name, table] as const)]);
  const angleIn = (table: Table | undefined, launcher: number): number | undefined =>
    table?.settings.find((setting) => setting.launcher === launcher)?.angleDeg;
  return {
    tables: [...revised.values()].sort((a, b) => (tableNumber(a.name) ?? 0) - (tableNumber(b.name) ?? 0)),
    disputed: before.disputed.filter(
      ({ table, launcher }) => angleIn(old.get(table), launcher) === angleIn(revised.get(table), launcher),
    ),
    changedTables: changed.map(({ name }) => name),
  };
}
