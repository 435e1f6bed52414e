import type { AnyHeard } from '#bus';
import { OFFLINE_AFTER_MS, type DeviceEvent, type DeviceKind, type LAUNCHER_STATES } from '#contracts';

/** A call older than this, by its own word or by its device's uptime, is not answered. */
const MAX_CALL_AGE_MS = 500;
/** Enough heartbeats to reach back past the longest silence that still counts as online. */
const OFFSETS_KEPT = 4;

type State = (typeof LAUNCHER_STATES)[number] | 'open' | 'closed' | 'unknown';

/** The little that firing needs to know of a device. It is not stored: after a restart all are silent. */
export interface Contact {
  boot: string;
  seq: number;
  seenAt: number;
  state: State;
  stateSeq: number;
  /** When it entered this state, or came back online in it. */
  since: number;
  empty: boolean;
  /** When it powered up, by each of its last events. The earliest has the least delay in it. */
  bootedAt: number[];
}

function stateAfter(event: DeviceEvent, was: State): State | undefined {
  if ('doorOpen' in event) return event.doorOpen ? 'open' : 'closed';
  if ('state' in event) return event.state;
  if (event.type === 'fault') return 'fault';
  if (event.type === 'released') return 'cocking';
  // A launcher that was made safe while its arm came back is not ready.
  return event.type === 'cocked' && was !== 'safe' ? 'ready' : undefined;
}

function advance(contact: Contact, event: DeviceEvent, at: number): void {
  contact.seq = Math.max(contact.seq, event.seq);
  if (event.seq <= contact.stateSeq) return;
  if ('magazine' in event && event.magazine !== undefined) {
    if (contact.empty) contact.since = at;
    contact.empty = event.magazine === 0;
  }
  const state = stateAfter(event, contact.state);
  if (!state) return;
  if (state !== contact.state) contact.since = at;
  contact.state = state;
  contact.stateSeq = event.seq;
}

export const uptimeOf = ({ bootedAt }: Contact, now: number): number | undefined =>
  bootedAt.length > 0 ? now - Math.min(...bootedAt) : undefined;

export class Contacts {
  private readonly known: Record<DeviceKind, (Contact | undefined)[]> = {
    launcher: [],
    station: [],
    weather: [],
    pit: [],
  };

  online(kind: DeviceKind, number: number, now: number): Contact | undefined {
    const contact = this.known[kind][number];
    return contact && now - contact.seenAt < OFFLINE_AFTER_MS ? contact : undefined;
  }

  /** Takes an event from the stream. Only these, being free of replays, introduce a boot or prove life. */
  hear({ kind, number, event, at, currentBoot, latest }: AnyHeard): void {
    if (!currentBoot) return;
    let contact = this.known[kind][number];
    if (contact?.boot !== event.boot) {
      if (!latest) return;
      contact = {
        boot: event.boot,
        seq: 0,
        seenAt: at,
        state: 'unknown',
        stateSeq: 0,
        since: at,
        empty: false,
        bootedAt: [],
      };
      this.known[kind][number] = contact;
    }
    advance(contact, event, at);
    if (!latest) return;
    if (at - contact.seenAt >= OFFLINE_AFTER_MS) contact.since = at;
    contact.seenAt = Math.max(contact.seenAt, at);
    if (event.type !== 'status' || event.uptimeMs === undefined) return;
    if (contact.bootedAt.push(at - event.uptimeMs) > OFFSETS_KEPT) contact.bootedAt.shift();
  }

  /** Takes an event as it is published, ahead of the stream. False unless it is certainly new. */
  overhear(kind: DeviceKind, number: number, event: DeviceEvent, now: number): boolean {
    const contact = this.known[kind][number];
    if (contact?.boot !== event.boot || event.seq <= contact.seq) return false;
    advance(contact, event, now);
    return true;
  }

  /** When a call was made, unless it is too old to answer. */
  timeOfCall(station: number, call: DeviceEvent, now: number): number | undefined {
    const contact = this.online('station', station, now);
    if (!contact) return undefined;
    const uptime = uptimeOf(contact, now);
    const delay = uptime === undefined || call.uptimeMs === undefined ? 0 : uptime - call.uptimeMs;
    const age = Math.max(call.ageMs ?? 0, delay);
    return age <= MAX_CALL_AGE_MS ? now - Math.round(age) : undefined;
  }
}
