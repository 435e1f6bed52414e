import type { Work } from '#bus';
import { fill } from '#language';
import { partsOf } from '../machines/parts.ts';
import type { Machine, Order, Workshop } from '../workshop.ts';
import { cancelOrder } from './closing.ts';
import { askForWork, openOrderFor } from './orders.ts';
import { planFor } from './plans.ts';
import { text } from './text.ts';

function reviewMachine(workshop: Workshop, machine: Machine, work: Work): Order[] {
  const before = machine.due;
  const due = partsOf(workshop, machine, work).filter((part) => part.due);
  machine.due = due.map(({ part }) => part).sort();
  if (String(before) === String(machine.due)) return [];
  work.upsert('Machine', machine);

  for (const part of before.filter((each) => !machine.due.includes(each))) {
    const order = openOrderFor(workshop, machine.id, part);
    const untouched = order?.history.every(({ by }) => by === null);
    if (order && untouched) cancelOrder(workshop, order, text.noLongerDue, work);
  }
  return due.flatMap(({ part, dueBy, everyCycles, everyDays }) => {
    if (before.includes(part) || dueBy === null || dueBy === 'condition') return [];
    const { name } = planFor(workshop, machine.profile, part);
    const title = fill(text[dueBy], { part: name, cycles: everyCycles ?? 0, days: everyDays ?? 0 });
    return askForWork(workshop, { machine, cause: part, origin: dueBy, title }, work);
  });
}

/** Opens an order for each part that has just fallen due, and withdraws unread ones that no longer are. */
export const reviewDueParts = (workshop: Workshop, work: Work): Order[] =>
  [...workshop.unreviewed].flatMap((machine) => reviewMachine(workshop, machine, work));
