import type { Report } from '#device';
import type { Config, LauncherConfig } from './config.ts';
import { CycleCounter, Debounced } from './signals.ts';

/** A launcher's signals in one scan, with inversion and scale applied. */
export interface Sample {
  cocked?: boolean;
  magazineLow?: boolean;
  switchedOff?: boolean;
  counter?: number;
  speedMps?: number;
  currentA?: number;
}

/** What a scan showed: an event with its moment, or releases that only the counter saw. */
export type Observation = { report: Report<'launcher'>; at: number } | { unseen: number };
type Status = Extract<Report<'launcher'>, { type: 'status' }>;
type Timing = Pick<Config, 'debounceMs' | 'speedDelayMs' | 'cockWithinMs'>;

/** After this long without a scan, an edge's moment is unknown. */
const BLIND_MS = 1000;
/** The arm must rest this long before the counter is compared with the switch. */
const REST_MS = 500;

const within = (value: number | undefined, max: number): number | undefined =>
  value !== undefined && value > 0 && value <= max ? Number(value.toFixed(2)) : undefined;

/** Reads the story of a launcher's arm from its raw signals. It has no clock of its own. */
export class Arm {
  private readonly contacts: Record<'cocked' | 'magazineLow' | 'switchedOff', Debounced>;
  private readonly counter: CycleCounter;
  private lastScan = -Infinity;
  private thrownAt?: number;
  private cocking?: { since: number; peakA: number };
  private stuck = false;
  /** Throws the counter has shown, less those the switch has. */
  private lead = 0;
  private stirredAt = 0;

  constructor(
    private readonly wiring: LauncherConfig,
    private readonly timing: Timing,
  ) {
    const debounced = (signal: keyof Arm['contacts']): Debounced =>
      new Debounced(wiring[signal]?.debounceMs ?? timing.debounceMs);
    this.contacts = {
      cocked: debounced('cocked'),
      magazineLow: debounced('magazineLow'),
      switchedOff: debounced('switchedOff'),
    };
    this.counter = new CycleCounter(wiring.counter?.bits ?? 16);
  }

  /** Undefined until the switch has been read. */
  get status(): Status | undefined {
    const { cocked, magazineLow, switchedOff } = this.contacts;
    if (this.wiring.cocked && cocked.value === undefined) return undefined;
    const moving = this.stuck ? 'fault' : cocked.value === false ? 'cocking' : 'ready';
    return { type: 'status', state: switchedOff.value ? 'safe' : moving, magazineLow: magazineLow.value };
  }

  sample(sample: Sample, now: number): Observation[] {
    const blind = now - this.lastScan > BLIND_MS;
    this.lastScan = now;
    for (const signal of ['magazineLow', 'switchedOff'] as const) {
      const raw = sample[signal];
      if (raw !== undefined) this.contacts[signal].sample(raw, now);
    }
    if (blind || this.contacts.switchedOff.value) this.cocking = undefined;
    const seen: Observation[] = [];
    const counted = sample.counter === undefined ? 0 : this.counter.sample(sample.counter, now);
    if (sample.cocked !== undefined) seen.push(...this.followSwitch(sample, counted, now));
    else if (counted === 1 && !blind && this.thrownAt === undefined) this.thrownAt = now;
    else if (counted > 0) seen.push({ unseen: counted });

    // A radar needs a moment to see the clay.
    const delayMs = this.wiring.speed ? this.timing.speedDelayMs : 0;
    const at = this.thrownAt;
    if (at !== undefined && (now - at >= delayMs || seen.length > 0)) {
      seen.unshift({
        report: { type: 'released', speedMps: blind ? undefined : within(sample.speedMps, 100) },
        at,
      });
      this.thrownAt = undefined;
    }
    return seen;
  }

  private followSwitch(sample: Sample, counted: number, now: number): Observation[] {
    const { cocked, switchedOff } = this.contacts;
    const changed = cocked.sample(sample.cocked === true, now);
    this.lead += counted;
    if (counted > 0 || switchedOff.value) this.stirredAt = now;
    if (this.cocking) this.cocking.peakA = Math.max(this.cocking.peakA, sample.currentA ?? 0);

    if (changed && cocked.value) {
      const { cocking } = this;
      [this.cocking, this.stuck] = [undefined, false];
      const durationMs = cocking && within(Math.round(cocked.since - cocking.since), 600_000);
      return [
        {
          report: { type: 'cocked', durationMs, peakCurrentA: within(cocking?.peakA, 1000) },
          at: cocked.since,
        },
      ];
    }
    if (changed) {
      this.thrownAt = cocked.since;
      this.cocking = { since: cocked.since, peakA: 0 };
      this.lead -= 1;
    }
    const stillMs = now - Math.max(cocked.since, this.stirredAt);
    if (cocked.value === false && !this.stuck && stillMs > this.timing.cockWithinMs) {
      this.stuck = true;
      const detail = `The arm has not cocked in ${this.timing.cockWithinMs / 1000} s`;
      return [{ report: { type: 'fault', code: 'not-cocked', detail }, at: now }];
    }
    if (!cocked.value || stillMs < REST_MS) return [];
    const unseen = this.lead;
    this.lead = 0;
    return unseen > 0 ? [{ unseen }] : [];
  }
}
