import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { NatsConnection } from '@nats-io/transport-node';
import { EVENT_RATE, eventSubject, OFFLINE_AFTER_MS, type DeviceEvent } from '#contracts';
import { MAX_AGE_MS, store, type Api } from '#device';
import { Refusal } from '#language';
import { readingOf, type Message } from './log.ts';

interface Replay {
  nats: NatsConnection;
  api: Api;
  range: string;
  messages: Message[];
  /** Plays the log as if it happened now, this many times as fast. */
  pace?: number;
}

interface Replayed {
  sent: number;
  /** Messages that Fossat cannot use, and with a pace, calls. */
  skipped: number;
}

/**
 * The event as history. It keeps its identity, so it counts once however often it is replayed, and it is never
 * young enough for a call to fire or for a status to lift an interlock.
 */
function asHistory(event: DeviceEvent, at: number): DeviceEvent {
  const ageMs = Date.now() - at + (event.ageMs ?? 0);
  return { ...event, ageMs: Math.min(MAX_AGE_MS, Math.max(OFFLINE_AFTER_MS + 1, ageMs)) };
}

/** The event as news from a new boot. A call is never news. */
function asNews(event: DeviceEvent, run: string): DeviceEvent | undefined {
  if (event.type === 'called') return undefined;
  return { ...event, boot: `${run}-${event.boot}`.slice(0, 128), time: undefined, uptimeMs: undefined };
}

/** Publishes a log's events on a range. It sends no command, and no call that could fire. */
export async function replay({ nats, api, range, messages, pace }: Replay): Promise<Replayed> {
  const { simulated, launcherCount } = await api('getRange', { range });
  if ((await api('getControl', { range })).mode === 'control')
    throw new Refusal('conflict', 'Range {range} is in control mode. Replay needs monitor mode.', { range });
  if (pace !== undefined && !simulated)
    throw new Refusal('conflict', '--pace counts every throw anew, so it needs a simulated range.');

  const run = randomBytes(3).toString('hex');
  const began = { log: messages[0]?.at ?? 0, now: performance.now() };
  const sentBy = new Map<string, number>();
  const result = { sent: 0, skipped: 0 };
  for (const message of messages) {
    const reading = readingOf(message, launcherCount);
    const event =
      'event' in reading && (pace ? asNews(reading.event, run) : asHistory(reading.event, message.at));
    if (!event) {
      result.skipped += 1;
      continue;
    }
    const subject = eventSubject(range, reading.kind, reading.number);
    const count = (sentBy.get(subject) ?? 0) + 1;
    sentBy.set(subject, count);
    const earliestMs = Math.max(
      pace ? (message.at - began.log) / pace : 0,
      (1000 * (count - EVENT_RATE.burst / 2)) / EVENT_RATE.perSecond,
    );
    const waitMs = began.now + earliestMs - performance.now();
    if (waitMs > 0) await sleep(waitMs);
    await store(nats, subject, JSON.stringify(event)).catch(({ message: cause }: Error) => {
      throw new Refusal('unavailable', 'Stopped after {sent} events: {cause}.', { sent: result.sent, cause });
    });
    result.sent += 1;
  }
  return result;
}
