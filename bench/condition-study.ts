import type { TrendSignal } from '#contracts';
import {
  causeOf,
  findTrends,
  median,
  observe,
  sameTrend,
  type Tracks,
  type Trend,
} from '#mechanics/condition';
import { targetsPerRound } from '#mechanics/forecast';
import { REFERENCE_WEAR } from '#mechanics/wear';
import { Chance } from '../apps/simulator/chance.ts';

type Harm = Partial<Record<TrendSignal, number>>;

interface Fault {
  cause: string;
  /** The part of one side launcher that wears. Without one, the fault strikes every launcher at once. */
  part?: string;
  /** What counts as failed: a share by which a level has moved, or a rate. */
  harm: Harm;
  /** The cycles over which the harm grows evenly from nothing to that. */
  overCycles: number;
}

export const FAULTS: Record<string, Fault> = {
  tiringSpring: { cause: 'spring', part: 'spring', harm: { speedMps: -0.01 }, overCycles: 1000 },
  wornGearbox: {
    cause: 'gearmotor',
    part: 'gearmotor',
    harm: { cockingMs: 0.3, currentA: 0.3 },
    overCycles: 1000,
  },
  wornArmRubber: { cause: 'arm-rubber', part: 'arm-rubber', harm: { broken: 0.1 }, overCycles: 1000 },
  stickingTrigger: {
    cause: 'trigger-actuator',
    part: 'trigger-actuator',
    harm: { missed: 0.1 },
    overCycles: 1000,
  },
  badClays: { cause: 'clays', harm: { broken: 0.05 }, overCycles: 1000 },
  weakSupply: { cause: 'supply', harm: { cockingMs: 0.12 }, overCycles: 1000 },
};

const SQUAD = 6;
const ROUNDS_A_DAY = 12;
const HEALTHY_ROUNDS = 25;
const WORN_LAUNCHER = 7;
const CYCLES_A_ROUND = SQUAD * targetsPerRound(WORN_LAUNCHER, 15);
/** Scatter from throw to throw; all launchers also share half as much again from day to day. */
const NOISE = { speedMps: 0.003, cockingMs: 0.02, currentA: 0.03 };
const RATES = { broken: 0.01, missed: 0.001 };

/** Plays squad rounds on 15 launchers, and gives the trends that are new after each. */
function* rounds(seed: string, harmAt: (launcher: number, round: number) => Harm): Generator<Trend[], never> {
  const chance = new Chance(seed);
  const launchers = Array.from({ length: 15 }, (_, n) => ({ launcher: n + 1, tracks: {} as Tracks }));
  const levels = Object.entries(NOISE) as [TrendSignal, number][];
  const rates = Object.entries(RATES) as [TrendSignal, number][];
  let [known, today]: [Trend[], number[]] = [[], []];
  for (let round = 0; ; round++) {
    if (round % ROUNDS_A_DAY === 0) today = levels.map(([, noise]) => chance.around(1, noise / 2));
    for (const { launcher, tracks } of launchers) {
      const harm = harmAt(launcher, round);
      for (let target = 0; target < SQUAD * targetsPerRound(launcher, 15); target++) {
        for (const [n, [signal, noise]] of levels.entries()) {
          tracks[signal] = observe(
            tracks[signal],
            signal,
            chance.around((today[n] ?? 1) + (harm[signal] ?? 0), noise),
          );
        }
        for (const [signal, rate] of rates) {
          tracks[signal] = observe(
            tracks[signal],
            signal,
            Number(chance.happens(rate + (harm[signal] ?? 0))),
          );
        }
      }
    }
    const before = known;
    known = findTrends(launchers, before);
    yield known.filter((trend) => !before.some((old) => sameTrend(old, trend)));
  }
}

/** The cycles left before failure when the right cause was first named; 0 if it never was. */
function warningCycles(fault: Fault, seed: string): number {
  const cyclesWorn = (round: number): number => Math.max(0, round + 1 - HEALTHY_ROUNDS) * CYCLES_A_ROUND;
  const play = rounds(seed, (launcher, round) => {
    if (fault.part && launcher !== WORN_LAUNCHER) return {};
    const share = fault.part ? cyclesWorn(round) / fault.overCycles : Math.sign(cyclesWorn(round));
    return Object.fromEntries(Object.entries(fault.harm).map(([signal, full]) => [signal, full * share]));
  });
  for (let round = 0; cyclesWorn(round) < fault.overCycles; round++) {
    const named = play
      .next()
      .value.some(
        (trend) => causeOf(trend) === fault.cause && trend.launcher === (fault.part ? WORN_LAUNCHER : null),
      );
    if (named && cyclesWorn(round) > 0) return fault.overCycles - cyclesWorn(round);
  }
  return 0;
}

type Study = { seed: string; runs: number };
const each = <Result>({ seed, runs }: Study, run: (seed: string) => Result): Result[] =>
  Array.from({ length: runs }, (_, n) => run(`${seed}/${n}`));
const percentOf = (outcomes: boolean[]): number => (100 * outcomes.filter(Boolean).length) / outcomes.length;

export function studyFault(
  fault: Fault,
  study: Study,
): { caughtPercent: number; medianCyclesToCatch: number; worstCyclesToCatch: number } {
  const warnings = each(study, (seed) => warningCycles(fault, seed));
  return {
    caughtPercent: percentOf(warnings.map((cycles) => cycles > 0)),
    medianCyclesToCatch: fault.overCycles - median(warnings),
    worstCyclesToCatch: fault.overCycles - Math.min(...warnings),
  };
}

/** Replacing at the default interval, if lives follow a Weibull law of shape 3 and scale twice that interval. */
export function studyIntervals(
  part: string,
  study: Study,
): { intervalCaughtPercent: number; intervalLifeWastedPercent: number } {
  const interval = REFERENCE_WEAR.parts.find(({ id }) => id === part)?.everyCycles ?? NaN;
  const lives = each(
    study,
    (seed) => 2 * interval * Math.cbrt(-Math.log(1 - new Chance(seed).between(0, 1))),
  );
  return {
    intervalCaughtPercent: percentOf(lives.map((life) => life > interval)),
    intervalLifeWastedPercent: median(
      lives.map((life) => Math.round(100 * Math.max(0, 1 - interval / life))),
    ),
  };
}

export function studyFalseAlarms(study: Study & { rounds: number }): {
  targets: number;
  falseAlarms: number;
} {
  const alarms = each(study, (seed) => {
    const play = rounds(seed, () => ({}));
    return Array.from({ length: study.rounds }, () => play.next().value).flat();
  });
  return { targets: study.runs * study.rounds * SQUAD * 25, falseAlarms: alarms.flat().length };
}
