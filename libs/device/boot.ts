import { randomBytes } from 'node:crypto';
import type { DeviceEvent, DeviceKind, ReleaseCommand } from '#contracts';

type Unstamped<Event> = Event extends unknown ? Omit<Event, 'boot' | 'seq'> : never;
/** What a device has to say, before it is numbered. */
export type Report<Kind extends DeviceKind = DeviceKind> = Unstamped<DeviceEvent<Kind>>;

/** The greatest `ageMs` that these devices claim, a little below what Fossat accepts. */
export const MAX_AGE_MS = 399 * 86_400_000;
const REMEMBERED_RELEASES = 1000;

/** One power-up of one device: it numbers the events, and knows which releases must be refused. */
export class Boot {
  readonly id = randomBytes(8).toString('hex');
  private readonly began = performance.now();
  private readonly seen = new Set<string>();
  private seq = 0;
  private releases = 0;

  private get uptimeMs(): number {
    return Math.round(performance.now() - this.began);
  }

  /** Gives a report its identity alone, for one that did not happen just now. */
  number(report: Report): DeviceEvent {
    if (report.type === 'released') this.releases += 1;
    this.seq += 1;
    return { ...report, boot: this.id, seq: this.seq, ...(this.releases > 0 && { releases: this.releases }) };
  }

  /** Gives a report its identity and both clocks. */
  stamp(report: Report): DeviceEvent {
    return { ...this.number(report), time: new Date().toISOString(), uptimeMs: this.uptimeMs };
  }

  /** Counts releases known only from a counter. To Fossat they are lost messages, which lose no cycle. */
  countUnseen(releases: number): void {
    this.releases += releases;
    this.seq += releases;
  }

  /** Why a release must not fire, if it must not. Asking uses up its id. */
  objection(release: ReleaseCommand): string | undefined {
    if (this.seen.has(release.id)) return 'repeated';
    this.seen.add(release.id);
    for (const oldest of this.seen) {
      if (this.seen.size <= REMEMBERED_RELEASES) break;
      this.seen.delete(oldest);
    }
    if (release.boot !== this.id) return 'wrong boot';
    return this.hasExpired(release) ? 'expired' : undefined;
  }

  hasExpired({ expiresAt, expiresAtUptimeMs = Infinity }: ReleaseCommand): boolean {
    return Date.now() >= Date.parse(expiresAt) || this.uptimeMs >= expiresAtUptimeMs;
  }
}
