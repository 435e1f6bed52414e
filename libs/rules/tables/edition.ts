import type { Discipline, Setting } from '#contracts';
import type { Phrase } from '#language';

/** For each launcher: its angle, positive to the right, its height at 10 m and its carry in still air. */
export interface Table {
  name: string;
  settings: Setting[];
}

/** A cell on which two copies of an edition disagree. The other copy is probably the correct one. */
export interface DisputedCell {
  table: string;
  launcher: number;
  otherAngleDeg: number;
}

/** One version of a set of tables. A version never changes; a correction is the next version. */
export interface Edition {
  id: string;
  version: number;
  name: Phrase;
  discipline: Discipline;
  source: Phrase;
  /** `printed`: copied from a text of the rules. `unconfirmed`: not yet compared with one by a referee. */
  standing: 'printed' | 'unconfirmed' | 'confirmed';
  disputed: DisputedCell[];
  tables: Table[];
}

interface Columns {
  angleDeg: number[];
  heightM: number[];
  distanceM: number[] | number;
}

/** A table written by columns, from launcher 1. */
export function tableOf(name: string, { angleDeg, heightM, distanceM }: Columns): Table {
  const settings = angleDeg.map((angle, index) => ({
    launcher: index + 1,
    angleDeg: angle,
    heightM: heightM[index] ?? NaN,
    distanceM: typeof distanceM === 'number' ? distanceM : (distanceM[index] ?? NaN),
  }));
  return { name, settings };
}
