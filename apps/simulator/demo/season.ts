import { setImmediate as breathe } from 'node:timers/promises';
import type { NatsConnection } from '@nats-io/transport-node';
import type { SimulatedFault } from '#contracts';
import { Chance } from '../chance.ts';
import { dealRound } from '../controller.ts';
import type { Machine } from '../machine.ts';
import { Voice } from '../voice.ts';

export const DAY_MS = 86_400_000;
const TARGET_EVERY_MS = 8000;
const JAM_LASTS_MS = 6 * 60_000;
const RELOAD_BELOW = 45;

/** Something that began, or was mended, so many days ago. */
interface Incident {
  daysAgo: number;
  launcher: number;
  fault: SimulatedFault;
  overThrows?: number;
  mended?: true;
}

export interface Season {
  days: number;
  incidents: Incident[];
}

/** Two days a week, at ten in the morning on this computer's clock, oldest first. */
function shootingDays(days: number): { daysAgo: number; at: number }[] {
  const tenToday = new Date().setHours(10, 0, 0, 0);
  return Array.from({ length: days }, (_, index) => days - index)
    .filter((daysAgo) => daysAgo % 7 === 1 || daysAgo % 7 === 4)
    .map((daysAgo) => ({ daysAgo, at: tenToday - daysAgo * DAY_MS }));
}

/** Lives through a season on the range's own controller, and tells it as events with their age. */
export async function tellSeason(
  nats: NatsConnection,
  range: string,
  machines: Machine[],
  { days, incidents }: Season,
): Promise<void> {
  const chance = new Chance(`${range}/season`);
  const pit = machines.map((machine) => ({
    machine,
    voice: new Voice(nats, range, 'launcher', machine.number),
  }));
  const coming = new Set(incidents);

  for (const day of shootingDays(days)) {
    let { at } = day;
    for (const incident of coming) {
      if (incident.daysAgo < day.daysAgo) continue;
      coming.delete(incident);
      const machine = machines[incident.launcher - 1];
      if (incident.mended) machine?.mend(incident.fault);
      else machine?.inject(incident.fault, incident.overThrows);
    }
    for (const { machine, voice } of pit) {
      if (machine.tally.magazine >= RELOAD_BELOW) continue;
      machine.mend('low-magazine');
      voice.recall({ type: 'loaded', magazine: machine.tally.magazine }, at);
    }
    for (const { launcher } of dealRound(chance, machines.length, Math.floor(chance.between(3, 7)))) {
      const place = pit[launcher - 1];
      if (!place) continue;
      const { machine, voice } = place;
      at += TARGET_EVERY_MS;
      if (machine.stoppage) {
        voice.recall(machine.stoppage, at);
        at += JAM_LASTS_MS;
        machine.mend('jam');
      }
      voice.recall(machine.release(), at);
      const cocked = machine.cock();
      voice.recall(cocked, at + cocked.durationMs);
    }
    await nats.flush();
    await breathe();
  }
}
