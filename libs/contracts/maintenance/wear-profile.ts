import { z } from 'zod';
import { text } from '../common.ts';

export const PartId = z
  .string()
  .regex(/^[a-z0-9][a-z0-9-]{0,39}$/, 'use up to 40 small letters, digits or hyphens');

const positive = z.number().min(1e-6).max(1e9);
export const Euros = z.number().min(0).max(1_000_000);
export const EveryCycles = z.int().min(1).max(100_000_000);
export const EveryDays = z.int().min(1).max(36_500);

const Part = z.object({
  id: PartId,
  name: text(80).min(1).optional().describe("The reference launcher's parts have names already"),
  costEur: Euros.optional(),
  everyCycles: EveryCycles.optional(),
  everyDays: EveryDays.optional(),
});

const Bearing = z.object({
  part: PartId,
  kind: z.enum(['ball', 'roller']),
  ratingN: positive.optional().describe('The dynamic load rating, C'),
  loadN: positive.optional().describe('The equivalent load, P, at tension 1'),
  turnsPerCycle: positive.optional().describe('1 if left out'),
});

const Joint = z.object({
  name: text(80).min(1),
  safety: positive.describe('The safety factor at tension 1'),
  against: z.enum(['slip', 'yield']).describe('Safety against slip or crushing falls as torque rises'),
});

const OneWayBearing = z.object({
  holdingNm: positive.describe('The torque it holds at tension 1'),
  sizes: z
    .array(z.object({ name: text(80).min(1), nominalNm: positive }))
    .min(1)
    .max(5)
    .describe('The size fitted, or each candidate if it is not known'),
});

const Spring = z
  .object({
    wireMm: positive,
    coilMm: positive.describe('The mean diameter of the coil'),
    activeCoils: positive,
    shearModulusMpa: positive,
    strengthMpa: positive.describe("A in the wire's tensile strength A / d^m, with d in mm"),
    strengthExponent: z.number().min(0).max(1).describe('m in the same formula'),
    forceN: positive.describe('When cocked, at tension 1'),
  })
  .refine(({ wireMm, coilMm }) => coilMm > wireMm, 'the coil must be wider than its wire');

const Drive = z.object({
  cockingJ: positive.describe('Work at the crank for one cycle, at tension 1'),
  efficiency: z.number().min(0.01).max(1),
  startsPerHour: positive.optional(),
  hoursPerDay: z.number().positive().max(24).optional(),
});

const Battery = z
  .object({
    capacityWh: positive,
    idleW: positive,
    fullV: positive,
    emptyV: positive,
  })
  .refine(({ fullV, emptyV }) => fullV > emptyV, 'fullV must be above emptyV');

/** The `wear` section of a launcher profile. Whatever is left out is not computed. */
export const WearProfile = z.object({
  parts: z
    .array(Part)
    .max(60)
    .refine((parts) => new Set(parts.map(({ id }) => id)).size === parts.length, 'two parts share an id')
    .optional()
    .describe("The reference launcher's parts if left out"),
  magazineClays: z.int().min(1).max(10_000).optional(),
  bearings: z.array(Bearing).max(20).optional(),
  joints: z.array(Joint).max(20).optional(),
  oneWayBearing: OneWayBearing.optional(),
  spring: Spring.optional(),
  drive: Drive.optional(),
  battery: Battery.optional(),
});
export type WearProfile = z.infer<typeof WearProfile>;
