import type { Air } from './air.ts';
import { type Curve, RADIANS, valueAt } from './numbers.ts';

/** Factors on the model's coefficients: 1 is the model as it stands. */
export interface Aerodynamics {
  lift: number;
  drag: number;
  moment: number;
  /** Negative for a clay that spins clockwise, seen from above. */
  spin: number;
}

export const MODEL_AERODYNAMICS: Aerodynamics = { lift: 1, drag: 1, moment: 1, spin: 1 };

const GRAVITY_MPS2 = 9.80665;
const MASS_KG = 0.105;
const DIAMETER_M = 0.11;
const AREA_M2 = (Math.PI * DIAMETER_M ** 2) / 4;
const SPIN_INERTIA_KG_M2 = 2.57e-4;
const RIM_SPEED_SHARE = 0.4;
/** Precession stands in for the whole rotation only while the disc spins fast. */
const SLOWEST_SPIN_RAD_S = 30;
const FLAT_DISC = 1.17;
const STALL = { low: -10 * RADIANS, high: 30 * RADIANS };

/** The pitching moment against the angle of attack in degrees. */
const MOMENT: Curve = [
  [-90, 0],
  [-10, -0.038],
  [0, -0.006],
  [9, 0],
  [15, 0.022],
  [20, 0.044],
  [30, 0.11],
  [90, 0],
];

/** Position, velocity and the unit vector of the spin axis; or the rates of all three. */
export class Motion {
  x = 0;
  y = 0;
  z = 0;
  vx = 0;
  vy = 0;
  vz = 0;
  nx = 0;
  ny = 0;
  nz = 0;

  /** Becomes `from` moved on by `rates` for a time. */
  move(from: Motion, rates: Motion, seconds: number): this {
    this.x = from.x + rates.x * seconds;
    this.y = from.y + rates.y * seconds;
    this.z = from.z + rates.z * seconds;
    this.vx = from.vx + rates.vx * seconds;
    this.vy = from.vy + rates.vy * seconds;
    this.vz = from.vz + rates.vz * seconds;
    this.nx = from.nx + rates.nx * seconds;
    this.ny = from.ny + rates.ny * seconds;
    this.nz = from.nz + rates.nz * seconds;
    return this;
  }
}

/** A spinning clay in one air. */
export class Disc {
  private readonly windX: number;
  private readonly windY: number;
  /** Acceleration for a coefficient of 1 at 1 m/s. */
  private readonly force: number;
  /** Rate of precession for a coefficient of 1 at 1 m/s. */
  private readonly precession: number;

  constructor(
    speedMps: number,
    air: Air,
    private readonly factors: Aerodynamics,
  ) {
    const spinRadS = Math.max(SLOWEST_SPIN_RAD_S, (RIM_SPEED_SHARE * speedMps) / (DIAMETER_M / 2));
    const load = 0.5 * air.densityKgM3 * AREA_M2;
    this.windX = -air.windMps * Math.sin(air.windFromDeg * RADIANS);
    this.windY = -air.windMps * Math.cos(air.windFromDeg * RADIANS);
    this.force = load / MASS_KG;
    this.precession = (load * DIAMETER_M * factors.moment) / (SPIN_INERTIA_KG_M2 * spinRadS * factors.spin);
  }

  /** A step that is short beside the time in which lift turns the path and precession the axis. */
  stepS({ vx, vy, vz }: Motion): number {
    const squared = (vx - this.windX) ** 2 + (vy - this.windY) ** 2 + vz ** 2;
    return 1 / (12 + 6 * this.force * Math.sqrt(squared) + Math.abs(this.precession) * squared);
  }

  /** Writes the rates of change of `state` into `rates`. */
  rates(state: Motion, rates: Motion): Motion {
    const { nx, ny, nz } = state;
    const ux = state.vx - this.windX;
    const uy = state.vy - this.windY;
    const uz = state.vz;
    const airspeed = Math.sqrt(ux * ux + uy * uy + uz * uz) + 1e-12;
    const sin = Math.max(-1, Math.min(1, -(ux * nx + uy * ny + uz * nz) / airspeed));
    const cos = Math.sqrt(1 - sin * sin) + 1e-12;
    const attack = Math.asin(sin);

    const attached = Math.max(STALL.low, Math.min(STALL.high, attack));
    const plainLift = 0.21 + 2.84 * attached;
    let lift = this.factors.lift * plainLift;
    let drag = this.factors.drag * (0.141 + 0.3 * plainLift * plainLift);
    if (attack !== attached) {
      // Past the stall, the force along the axis runs to a flat disc's and the force in the plane to nothing.
      const side = Math.sign(attack);
      const past = (attack - attached) / ((side * Math.PI) / 2 - attached);
      const sinAttached = Math.sin(attached);
      const cosAttached = Math.cos(attached);
      const normal = (lift * cosAttached + drag * sinAttached) * (1 - past) + side * FLAT_DISC * past;
      const axial = (drag * cosAttached - lift * sinAttached) * (1 - past);
      lift = normal * cos - axial * sin;
      drag = normal * sin + axial * cos;
    }

    const alongAxis = (this.force * airspeed * airspeed * lift) / cos;
    const alongPath = this.force * airspeed * ((lift * sin) / cos - drag);
    const turn = (this.precession * airspeed * valueAt(MOMENT, attack / RADIANS)) / cos;
    rates.x = state.vx;
    rates.y = state.vy;
    rates.z = state.vz;
    rates.vx = alongAxis * nx + alongPath * ux;
    rates.vy = alongAxis * ny + alongPath * uy;
    rates.vz = alongAxis * nz + alongPath * uz - GRAVITY_MPS2;
    rates.nx = turn * (uy * nz - uz * ny);
    rates.ny = turn * (uz * nx - ux * nz);
    rates.nz = turn * (ux * ny - uy * nx);
    return rates;
  }
}
