import { jetstream } from '@nats-io/jetstream';
import type { NatsConnection } from '@nats-io/transport-node';

/** A round of 150 targets in 20 minutes. */
const TARGET_EVERY_MS = 8000;
const STATUS_EVERY_MS = 5000;
const STEP_MS = 200;

export interface Timed {
  /** Since the range was switched on. */
  ms: number;
  subject: string;
  event: Record<string, unknown>;
}

/**
 * The events of a range in use, for ever: 21 devices reporting every 5 s, and five events for each target
 * (call, release, cocking, cocked, ready). That is 4.8 events a second, 13 % of them from throws.
 */
export function* eventsOf(
  range: string,
  { boot = 'bench', heartbeats = true } = {},
): Generator<Timed, never> {
  const seqs = new Map<string, number>();
  const thrown = Array.from({ length: 16 }, () => 0);
  let cocking = 0;
  for (let ms = 0; ; ms += STEP_MS) {
    const event = (device: string, type: string, fields: object = {}): Timed => {
      seqs.set(device, (seqs.get(device) ?? 0) + 1);
      return {
        ms,
        subject: `fossat.v1.${range}.${device}.event`,
        event: { type, boot, seq: seqs.get(device), uptimeMs: ms, ...fields },
      };
    };
    const status = (launcher: number) =>
      event(`launcher.${launcher}`, 'status', {
        state: launcher === cocking ? 'cocking' : 'ready',
        magazine: 300 - (thrown[launcher] % 250),
        releases: thrown[launcher],
        supplyV: 230 + (ms % 7) / 10,
        temperatureC: 21.5,
      });

    const slot = (ms % STATUS_EVERY_MS) / STEP_MS + 1;
    if (heartbeats && slot <= 15) yield status(slot);
    else if (heartbeats && slot <= 20) yield event(`station.${slot - 15}`, 'status');
    else if (heartbeats && slot === 21)
      yield event('weather.1', 'status', {
        temperatureC: 18,
        pressureHpa: 1009,
        windMps: (ms % 31) / 10,
        windFromDeg: 40,
      });

    const target = Math.floor(ms / TARGET_EVERY_MS);
    if (ms % TARGET_EVERY_MS === 0) {
      const station = (target % 5) + 1;
      cocking = 3 * station - [2, 0, 1, 2, 0][Math.floor(target / 5) % 5];
      yield event(`station.${station}`, 'called');
      yield event(`launcher.${cocking}`, 'released', {
        releases: ++thrown[cocking],
        speedMps: 28 + (target % 13) / 100,
      });
      yield status(cocking);
    } else if (ms % TARGET_EVERY_MS === 2600) {
      const launcher = cocking;
      cocking = 0;
      yield event(`launcher.${launcher}`, 'cocked', { durationMs: 2490 + (target % 21), peakCurrentA: 6.1 });
      yield status(launcher);
    }
  }
}

/** The first events of several ranges, taking turns. */
export function backlogOf(ranges: string[], count: number): Timed[] {
  const sources = ranges.map((range) => eventsOf(range));
  return Array.from({ length: count }, (_, index) => sources[index % sources.length].next().value);
}

/** Resolves when the stream has them all, with the last position of each range. */
export async function store(nats: NatsConnection, events: Timed[]) {
  const js = jetstream(nats);
  const last = new Map<string, number>();
  for (let from = 0; from < events.length; from += 500) {
    const some = events.slice(from, from + 500);
    const acks = await Promise.all(
      some.map(({ subject, event }) => js.publish(subject, JSON.stringify(event), { timeout: 60_000 })),
    );
    some.forEach(({ subject }, index) => last.set(subject.split('.')[2], acks[index].seq));
  }
  return last;
}
