import { Histogram } from 'prom-client';
import type { OwnedRange, Work } from '#bus';
import { commandSubject, type DeviceEvent, type ReleaseCommand } from '#contracts';
import type { NextThrow } from '#rules/rounds';
import { uptimeOf, type Contacts } from './contacts.ts';
import type { Block, Needs } from './interlocks.ts';

/** A launcher refuses a release that reaches it later than this. */
const RELEASE_VALID_MS = 1000;
/** How far a drawn delay may overrun before its throw is dropped. */
const MAX_OVERRUN_MS = 250;

const callToRelease = new Histogram({
  name: 'fossat_call_to_release_seconds',
  help: 'From hearing a call to sending its release, without the drawn delay of Double Trap',
  buckets: [0.0001, 0.00025, 0.0005, 0.001, 0.0025, 0.005, 0.01, 0.05, 0.25],
});

export interface Aim extends NextThrow {
  /** Every launcher that could be next, so that what blocks a call says nothing of which one is. */
  needs: Required<Needs>;
}

/** A throw that has left and is not yet on the record. */
export interface Fired {
  calledAt: number;
  sentAt: number;
}

/** Turns a call into a release, from memory alone. One aim fires once at most. */
export class Trigger {
  private aim: Aim | undefined;
  private armedAt: number | undefined;
  private delay: NodeJS.Timeout | undefined;

  constructor(
    private readonly range: OwnedRange,
    private readonly contacts: Contacts,
    private readonly blocks: (needs: Needs, now: number) => Block[],
    private readonly onFired: (fired: Fired) => void,
  ) {}

  /** The microphone goes live only once the work that chose this throw is stored. */
  aimAt(work: Work, aim: Aim | undefined): void {
    if (aim && JSON.stringify(aim) === JSON.stringify(this.aim)) return;
    this.lower();
    this.aim = aim;
    if (!aim) return;
    work.afterCommit(() => {
      if (this.aim === aim) this.armedAt = Date.now();
    });
  }

  /** Takes effect at once, even on a throw that is waiting out its delay. */
  lower(): void {
    clearTimeout(this.delay);
    this.aim = this.armedAt = this.delay = undefined;
  }

  /** The station whose call would be answered now, and since when that has been so. */
  live(now: number): { station: number; since: number } | undefined {
    const { aim, armedAt, contacts } = this;
    if (!aim || armedAt === undefined || this.delay || this.blocks(aim.needs, now).length > 0)
      return undefined;
    const { station, launchers } = aim.needs;
    let since = Math.max(armedAt, contacts.online('station', station, now)?.since ?? now);
    for (const launcher of launchers)
      since = Math.max(since, contacts.online('launcher', launcher, now)?.since ?? now);
    return { station, since };
  }

  /** `heardAt` is by `performance.now()`. */
  call(station: number, event: DeviceEvent, now: number, heardAt: number): void {
    const { aim, armedAt = Infinity } = this;
    const calledAt = this.contacts.timeOfCall(station, event, now);
    if (!aim || calledAt === undefined || calledAt < armedAt || this.live(now)?.station !== station) return;
    const fire = (sentAt: number): void => {
      if (!this.send(aim.releases, sentAt)) return;
      callToRelease.observe(Math.max(0, performance.now() - heardAt - aim.delayMs) / 1000);
      this.lower();
      this.onFired({ calledAt, sentAt });
    };
    if (aim.delayMs === 0) return fire(now);
    this.delay = setTimeout(() => {
      this.delay = undefined;
      const then = Date.now();
      if (then - now <= aim.delayMs + MAX_OVERRUN_MS && this.live(then)) fire(then);
    }, aim.delayMs);
  }

  /** False if nothing left. The caller has checked the interlocks. */
  send(releases: NextThrow['releases'], now: number): boolean {
    const expiresAt = new Date(now + RELEASE_VALID_MS).toISOString();
    const sent = releases.filter(({ launcher, commandId }) => {
      const contact = this.contacts.online('launcher', launcher, now);
      if (!contact) return false;
      const uptime = uptimeOf(contact, now);
      const command: ReleaseCommand = { type: 'release', id: commandId, boot: contact.boot, expiresAt };
      if (uptime !== undefined) command.expiresAtUptimeMs = Math.round(uptime + RELEASE_VALID_MS);
      return this.range.send(commandSubject(this.range.id, 'launcher', launcher), command);
    });
    return sent.length > 0;
  }
}
