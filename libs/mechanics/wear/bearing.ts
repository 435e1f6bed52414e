import type { WearProfile } from '#contracts';

type Bearing = NonNullable<WearProfile['bearings']>[number];

const LIFE_EXPONENT = { ball: 3, roller: 10 / 3 };

/** L10, the cycles at tension 1 that nine bearings in ten outlast; null without a rating and a load. */
export function bearingLifeCycles({ kind, ratingN, loadN, turnsPerCycle = 1 }: Bearing): number | null {
  if (ratingN === undefined || loadN === undefined) return null;
  return ((ratingN / loadN) ** LIFE_EXPONENT[kind] * 1e6) / turnsPerCycle;
}

/** How many cycles at tension 1 do the damage of one at this tension. Damage adds up across loads. */
export function loadWeight(kind: Bearing['kind'], tension: number): number {
  return tension ** LIFE_EXPONENT[kind];
}
