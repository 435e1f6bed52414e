import { z } from 'zod';
import { Time } from '../common.ts';
import { routesOf } from '../route.ts';

/** Metres from the middle of the pit roof's front edge: to the right, downrange, up. */
export const Point = z.tuple([z.number(), z.number(), z.number()]);
export type Point = z.infer<typeof Point>;

export const Flight = z.object({
  launcher: z.int(),
  at: Time,
  commandId: z.string().nullable(),
  speedSource: z.enum(['measured', 'setting']),
  speedMps: z.number(),
  angleDeg: z.number(),
  elevationDeg: z.number(),
  broken: z.boolean(),
  heightM: z.number().describe('Computed, at 10 m'),
  distanceM: z.number().describe('Computed'),
  flightS: z.number().describe('Computed'),
  path: z.array(Point).describe('At equal steps of time, from release to landing'),
});
export type Flight = z.infer<typeof Flight>;

export const physicsFacts = {
  FlightComputed: Flight,
  /** A launcher's carry is leaving the tolerance; negative is short. */
  DriftDetected: z.object({ launcher: z.int(), carryErrorM: z.number() }),
  DriftCleared: z.object({ launcher: z.int() }),
  /** The spring tension that a launcher throws at from now on; 1 is its profile's torque curve. */
  TensionChanged: z.object({ launcher: z.int(), tension: z.number() }),
};

export const physicsRoutes = routesOf('physics', {});
