import type { Point } from '#contracts';
import type { Air } from './air.ts';
import { type Aerodynamics, Disc, MODEL_AERODYNAMICS, Motion } from './disc.ts';
import { RADIANS } from './numbers.ts';

export interface Launch {
  speedMps: number;
  elevationDeg: number;
  /** Positive to the right; 0 if left out. */
  angleDeg?: number;
}

export interface FlightOptions {
  aerodynamics?: Aerodynamics;
  /** How many points of the path to return, at equal steps of time; none if left out. */
  pathPoints?: number;
  /** Multiplies the integrator's step, to check its convergence. */
  stepScale?: number;
}

/** Points are in metres from the roof's edge in front of the launcher: to the right, downrange, up. */
export interface Trajectory {
  /** At 10 m; 0 if the clay is down by then. */
  heightM: number;
  distanceM: number;
  flightS: number;
  landing: Point;
  path: Point[];
}

export const GATE_M = 10;
/** The arm lets go this far below the roof's top, and this far behind its edge. */
const SETBACK_M = 0.5;
const LONGEST_FLIGHT_S = 60;

interface Sample {
  timeS: number;
  state: Motion;
}

function released({ speedMps, elevationDeg, angleDeg = 0 }: Launch): Motion {
  const [across, along] = [Math.sin(angleDeg * RADIANS), Math.cos(angleDeg * RADIANS)];
  const [up, level] = [Math.sin(elevationDeg * RADIANS), Math.cos(elevationDeg * RADIANS)];
  return Object.assign(new Motion(), {
    y: -SETBACK_M,
    z: -SETBACK_M,
    vx: speedMps * level * across,
    vy: speedMps * level * along,
    vz: speedMps * up,
    nx: -up * across,
    ny: -up * along,
    nz: level,
  });
}

/**
 * Height and carry are set with the launcher pointing straight out, so the place that they are measured
 * from turns with it.
 */
function reachOf({ angleDeg = 0 }: Launch): (x: number, y: number) => number {
  const fromX = SETBACK_M * Math.sin(angleDeg * RADIANS);
  const fromY = SETBACK_M * (Math.cos(angleDeg * RADIANS) - 1);
  return (x, y) => Math.sqrt((x - fromX) ** 2 + (y - fromY) ** 2);
}

/** Classical Runge-Kutta steps from the release until `ended`. */
function integrate(
  launch: Launch,
  air: Air,
  options: FlightOptions,
  ended: (at: Motion) => boolean,
): Sample[] {
  const disc = new Disc(launch.speedMps, air, options.aerodynamics ?? MODEL_AERODYNAMICS);
  const [rates, trial] = [new Motion(), new Motion()];
  let [state, timeS] = [released(launch), 0];
  const samples = [{ timeS, state }];
  do {
    const step = disc.stepS(state) * (options.stepScale ?? 1);
    const next = new Motion().move(state, disc.rates(state, rates), step / 6);
    next.move(next, disc.rates(trial.move(state, rates, step / 2), rates), step / 3);
    next.move(next, disc.rates(trial.move(state, rates, step / 2), rates), step / 3);
    next.move(next, disc.rates(trial.move(state, rates, step), rates), step / 6);
    state = next;
    timeS += step;
    samples.push({ timeS, state });
  } while (!ended(state) && timeS < LONGEST_FLIGHT_S);
  return samples;
}

/** The position between two samples, on the cubic that fits their positions and velocities. */
function between(before: Sample, after: Sample, timeS: number): Point {
  const [a, b] = [before.state, after.state];
  const step = after.timeS - before.timeS;
  const s = (timeS - before.timeS) / step;
  const [moved, leaving, arriving] = [s * s * (3 - 2 * s), step * s * (1 - s) ** 2, step * s * s * (s - 1)];
  return [
    a.x + (b.x - a.x) * moved + a.vx * leaving + b.vx * arriving,
    a.y + (b.y - a.y) * moved + a.vy * leaving + b.vy * arriving,
    a.z + (b.z - a.z) * moved + a.vz * leaving + b.vz * arriving,
  ];
}

/** The moment in the step that ends at `samples[index]` at which `passed` comes true. */
function crossing(
  samples: Sample[],
  index: number,
  passed: (at: Point) => boolean,
): [number, Point] | undefined {
  const [before, after] = [samples[index - 1], samples[index]];
  if (!before || !after) return undefined;
  let [early, late] = [before.timeS, after.timeS];
  for (let halvings = 0; halvings < 24; halvings++) {
    const middle = (early + late) / 2;
    if (passed(between(before, after, middle))) late = middle;
    else early = middle;
  }
  return [late, between(before, after, late)];
}

function gateHeight(samples: Sample[], reach: (x: number, y: number) => number): number | undefined {
  const index = samples.findIndex(({ state }) => reach(state.x, state.y) >= GATE_M);
  return crossing(samples, index, ([x, y]) => reach(x, y) >= GATE_M)?.[1][2];
}

function pathOf(samples: Sample[], flightS: number, count: number): Point[] {
  const path: Point[] = [];
  const timeOfNext = (): number => flightS * (path.length / (count - 1));
  samples.reduce((before, after) => {
    while (path.length < count && timeOfNext() <= after.timeS)
      path.push(between(before, after, timeOfNext()));
    return after;
  });
  return path;
}

/** The flight of a clay until it comes down to the level of the roof. */
export function fly(launch: Launch, air: Air, options: FlightOptions = {}): Trajectory {
  const samples = integrate(launch, air, options, ({ z, vz }) => z < 0 && vz < 0);
  const [flightS, landing] = crossing(samples, samples.length - 1, ([, , z]) => z < 0) ?? [0, [0, 0, 0]];
  const reach = reachOf(launch);
  const rose = samples.some(({ state }) => state.z > 0);
  return {
    heightM: Math.max(0, gateHeight(samples, reach) ?? 0),
    distanceM: rose ? reach(landing[0], landing[1]) : 0,
    flightS,
    landing,
    path: options.pathPoints ? pathOf(samples, flightS, options.pathPoints) : [],
  };
}

/** The height at 10 m with no ground in the way, at a tenth of the cost of the whole flight. */
export function heightAtGate(launch: Launch, air: Air, options: FlightOptions = {}): number {
  const reach = reachOf(launch);
  const deepM = -20;
  const samples = integrate(launch, air, options, ({ x, y, z }) => reach(x, y) >= GATE_M || z < deepM);
  return gateHeight(samples, reach) ?? deepM;
}
