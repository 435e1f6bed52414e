import { dayNumber } from '../calendar.ts';
import type { Count, Machine, Reading, Workshop } from '../workshop.ts';
import { withCycles } from './counting.ts';

/** Cycles in a reading that no sensor reported. */
export const unreported = ({ cycles, counted }: Reading): number => cycles - counted;

/**
 * Cycles up to a day that no sensor reported: those a machine came with, and those its counter shows.
 * They are worked out from the readings each time, so that correcting one corrects every part.
 */
function unreportedBy(machine: Machine, readings: Reading[], day?: string): number {
  const index = readings.findLastIndex((reading) => day === undefined || reading.day <= day);
  const [before, after] = [readings[index], readings[index + 1]];
  // With no starting count, the first reading is taken for one.
  if (!before) return machine.startCycles === 0 && after ? unreported(after) : machine.startCycles;
  if (!after || day === undefined) return unreported(before);
  const share = (dayNumber(day) - dayNumber(before.day)) / (dayNumber(after.day) - dayNumber(before.day));
  return unreported(before) + Math.floor(share * (unreported(after) - unreported(before)));
}

/** A machine's whole life, now or when its sensors stood at `counted`. Unreported cycles weigh as tension 1. */
export function lifeOf(workshop: Workshop, machine: Machine, past?: { counted: Count; day: string }): Count {
  const readings = workshop.readings.get(machine.id) ?? [];
  return withCycles(past?.counted ?? machine.counted, unreportedBy(machine, readings, past?.day), 1);
}

/** What a part has done since the last closed order that lists it, or else since the machine was new. */
export function sinceFitting(
  workshop: Workshop,
  machine: Machine,
  part: string,
): Count & { fittedOn: string } {
  const life = lifeOf(workshop, machine);
  const last = workshop.orders
    .filter(
      (order) =>
        order.machine === machine.id &&
        order.state === 'closed' &&
        order.parts.some((used) => used.part === part),
    )
    .sort((a, b) => Number(a.doneAt) - Number(b.doneAt))
    .at(-1);
  if (!last?.counted) return { ...life, fittedOn: machine.inServiceOn };
  const fittedOn = workshop.calendar.dayOf(Number(last.doneAt));
  const then = lifeOf(workshop, machine, { counted: last.counted, day: fittedOn });
  const since = (kind: keyof Count): number => Math.max(0, life[kind] - then[kind]);
  return { cycles: since('cycles'), ball: since('ball'), roller: since('roller'), fittedOn };
}
