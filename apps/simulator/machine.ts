import { z } from 'zod';
import { SIMULATED_FAULTS, type Setting, type SimulatedFault } from '#contracts';
import type { Report } from '#device';
import { rounded } from '#mechanics/flight';
import { Aim } from './aim.ts';
import { Chance } from './chance.ts';

const FULL_MAGAZINE = 300;
const LOW_MAGAZINE = 18;
const COCKING_MS = 2500;
const SPEED_NOISE = 0.003;

/** What a wearing part costs when it is worn out, and the throws it takes to get there. */
const WEAR = {
  'tiring-spring': { worst: 0.03, throws: 30 },
  'slow-cocking': { worst: 0.45, throws: 30 },
  'breaking-clays': { worst: 0.3, throws: 5 },
};
type Wearing = keyof typeof WEAR;
const isWearing = (fault: SimulatedFault): fault is Wearing => fault in WEAR;

const Tally = z.object({ cycles: z.int(), broken: z.int(), magazine: z.int() });
export type Tally = z.infer<typeof Tally>;

/** All that a machine must remember over a restart. A fault began at the cycle `since`. */
export const Condition = z.object({
  tally: Tally,
  faults: z.partialRecord(z.enum(SIMULATED_FAULTS), z.object({ since: z.int(), throws: z.number() })),
});
export type Condition = z.infer<typeof Condition>;

/** The steel of one launcher: everything that Fossat cannot see. It has no clock and no network. */
export class Machine {
  condition: Condition = { tally: { cycles: 0, broken: 0, magazine: FULL_MAGAZINE }, faults: {} };
  private readonly chance: Chance;
  private readonly aim: Aim;
  /** The share of good clays that break anyway. */
  breakage = 0;

  constructor(
    readonly number: number,
    seed: string,
  ) {
    this.chance = new Chance(`${seed}/launcher/${number}`);
    this.aim = new Aim(this.chance);
  }

  get tally(): Tally {
    return this.condition.tally;
  }

  get faults(): SimulatedFault[] {
    const { magazine } = this.tally;
    const clays = magazine === 0 ? 'empty-magazine' : 'low-magazine';
    return SIMULATED_FAULTS.filter(
      (fault) => fault in this.condition.faults || (fault === clays && magazine <= LOW_MAGAZINE),
    );
  }

  /** What keeps it from throwing, if anything does. */
  get stoppage(): Extract<Report<'launcher'>, { type: 'fault' }> | undefined {
    if (this.condition.faults.jam)
      return { type: 'fault', code: 'jam', detail: 'A clay is stuck under the arm' };
    return this.tally.magazine === 0 ? { type: 'fault', code: 'magazine-empty' } : undefined;
  }

  /** A wearing fault grows with every throw, and is at its worst after `overThrows`. */
  inject(fault: SimulatedFault, overThrows?: number): void {
    const throws = overThrows ?? (isWearing(fault) ? WEAR[fault].throws : 1);
    if (fault === 'empty-magazine') this.tally.magazine = 0;
    else if (fault === 'low-magazine') this.tally.magazine = LOW_MAGAZINE;
    else this.condition.faults[fault] ??= { since: this.tally.cycles, throws };
  }

  mend(fault: SimulatedFault): void {
    if (fault === 'empty-magazine' || fault === 'low-magazine') this.tally.magazine = FULL_MAGAZINE;
    else delete this.condition.faults[fault];
  }

  set(setting: Setting): void {
    this.aim.set(setting);
  }

  /** Makes up what a tiring spring has lost so far. It goes on tiring. */
  tighten(): void {
    const tiring = this.condition.faults['tiring-spring'];
    if (tiring) tiring.since = this.tally.cycles;
  }

  /** What a referee's pole and tape would show in still air. */
  measure(): Setting {
    return { launcher: this.number, ...this.aim.measure(1 - this.harm('tiring-spring')) };
  }

  release(): Report<'launcher'> {
    this.tally.cycles += 1;
    this.tally.magazine -= 1;
    const speedMps = this.aim.speedMps * this.chance.around(1 - this.harm('tiring-spring'), SPEED_NOISE);
    const broken = this.chance.happens(this.breakage + this.harm('breaking-clays'));
    if (broken) this.tally.broken += 1;
    return { type: 'released', speedMps: rounded(speedMps, 2), broken };
  }

  cock(): { type: 'cocked'; durationMs: number; peakCurrentA: number } {
    const drag = 1 + this.harm('slow-cocking');
    return {
      type: 'cocked',
      durationMs: Math.round(COCKING_MS * this.chance.around(drag, 0.01)),
      peakCurrentA: rounded(6.5 * this.chance.around(drag, 0.015), 2),
    };
  }

  status(state: 'ready' | 'cocking'): Report<'launcher'> {
    return {
      type: 'status',
      state: this.stoppage ? 'fault' : state,
      magazine: this.tally.magazine,
      supplyV: 230,
      angleDeg: this.aim.angleDeg,
      elevationDeg: rounded(this.aim.elevationDeg, 1),
      sealIntact: !this.condition.faults['broken-seal'],
    };
  }

  private harm(fault: Wearing): number {
    const wear = this.condition.faults[fault];
    return wear ? WEAR[fault].worst * Math.min(1, (this.tally.cycles - wear.since) / wear.throws) : 0;
  }
}
