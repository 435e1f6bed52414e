import type { PartLife } from '#contracts';
import { daysToMake, type WeeklyUse } from './use.ts';

export interface PartUse {
  cycles: number;
  ageDays: number;
  everyCycles: number | null;
  everyDays: number | null;
  /** For a bearing: the share of its life that is gone, and the share one more cycle takes. */
  load?: { used: number; perCycle: number };
  /** A trend points to this part. */
  suspect: boolean;
}

export interface Due {
  by: NonNullable<PartLife['dueBy']>;
  /** 0 when it is due; Infinity when use at the recent rate never brings it due. */
  inDays: number;
}

/** The limit that a part meets first, if it has any, and the greatest share used of any limit. */
export function whenDue(part: PartUse, week: WeeklyUse, today: number): { first?: Due; used: number | null } {
  const { cycles, ageDays, everyCycles, everyDays, load } = part;
  const limits: (Due & { used: number })[] = [];
  if (everyCycles !== null) {
    limits.push({
      by: 'cycles',
      used: cycles / everyCycles,
      inDays: daysToMake(everyCycles - cycles, week, today),
    });
  }
  if (load) {
    limits.push({
      by: 'load',
      used: load.used,
      inDays: daysToMake((1 - load.used) / load.perCycle, week, today),
    });
  }
  if (everyDays !== null) {
    limits.push({ by: 'calendar', used: ageDays / everyDays, inDays: Math.max(0, everyDays - ageDays) });
  }
  const soonest = Math.min(...limits.map(({ inDays }) => inDays));
  return {
    first: part.suspect ? { by: 'condition', inDays: 0 } : limits.find(({ inDays }) => inDays === soonest),
    used: limits.length > 0 ? Math.max(...limits.map(({ used }) => used)) : null,
  };
}
