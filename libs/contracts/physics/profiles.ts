import { z } from 'zod';
import { Download, InRange, listOf, text, Upload } from '../common.ts';
import { WearProfile } from '../maintenance/wear-profile.ts';
import { routesOf } from '../route.ts';

export const MAX_PROFILE_BYTES = 128 * 1024;

const between = (min: number, max: number): z.ZodNumber => z.number().min(min).max(max);

const ProfileId = z
  .string()
  .regex(/^[a-z0-9][a-z0-9-]{0,39}$/, 'use up to 40 small letters, digits or hyphens');

const TorqueCurve = z
  .array(z.tuple([between(0, 360), between(-5000, 5000)]))
  .min(2)
  .max(400)
  .refine(
    (points) => points.every(([angle], index) => angle > (points[index - 1]?.[0] ?? -1)),
    'each angle must be greater than the one before',
  );

export const Arm = z
  .object({
    inertiaKgM2: between(0.005, 5).describe('Of all that turns with the arm, without the clay'),
    clayMassKg: between(0.02, 0.3).default(0.105),
    startRadiusM: between(0.02, 1.5),
    tipRadiusM: between(0.05, 1.5),
    rollingShare: between(0.1, 1).default(0.549).describe("The clay's outward acceleration over x ψ′²"),
    slideMps2: between(0, 10).default(1.15).describe('A constant part of that acceleration'),
    clayReaction: z
      .boolean()
      .default(true)
      .describe("Whether the clay's Coriolis force brakes the arm. Without it, energy is not conserved"),
    torque: TorqueCurve.describe("Pairs of the arm's angle from cocked, in degrees, and N·m at tension 1"),
  })
  .refine((arm) => arm.tipRadiusM > arm.startRadiusM, 'tipRadiusM must be greater than startRadiusM');
export type Arm = z.infer<typeof Arm>;

export const Cocking = z.object({
  rpm: between(1, 300),
  efficiency: between(0.05, 1),
  shortDutyFactor: between(1, 3).default(1),
  springTorque: TorqueCurve.describe("Pairs of the crank's angle in degrees and N·m at tension 1"),
  feed: z
    .object({ torqueNm: between(0, 1000), fromDeg: between(0, 360), toDeg: between(0, 360) })
    .refine(({ fromDeg, toDeg }) => toDeg > fromDeg, 'toDeg must be greater than fromDeg')
    .optional(),
});
export type Cocking = z.infer<typeof Cocking>;

/** A kind of launcher. Whatever is left out is not computed. */
export const LauncherProfile = z.object({
  id: ProfileId,
  name: text(80).min(1),
  claySpin: z.enum(['anticlockwise', 'clockwise']).default('anticlockwise').describe('Seen from above'),
  releaseSpeedMps: between(10, 80).optional().describe("At tension 1. It replaces the arm's computed speed"),
  arm: Arm.optional(),
  cocking: Cocking.optional(),
  wear: WearProfile.optional(),
});
export type LauncherProfile = z.infer<typeof LauncherProfile>;

const figure = z.number().nullable();

export const MachineReport = z.object({
  profile: z.string(),
  tension: z.number(),
  clayReaction: z.boolean().nullable(),
  releaseS: figure,
  releaseAngleDeg: figure,
  releaseSpeedMps: figure,
  peakArmSpeedRadS: figure,
  peakSpringTorqueNm: figure,
  stopS: figure,
  stopAngleDeg: figure,
  holdingTorqueNm: figure,
  peakRecockTorqueNm: figure,
  cockingS: figure,
  cockingJ: figure,
  motorPowerKw: figure,
  shortDutyPowerKw: figure,
});
export type MachineReport = z.infer<typeof MachineReport>;

export const profileFacts = {
  /** A profile was added or replaced. The one with the id `reference` is built in and never changes. */
  ProfileSaved: LauncherProfile,
};

const AtProfile = InRange.extend({ id: ProfileId });

export const profileRoutes = routesOf('physics', {
  listProfiles: {
    http: 'GET /ranges/:range/profiles',
    summary: 'The kinds of launcher that this range knows, the reference one first',
    permission: 'view',
    input: InRange,
    output: listOf(LauncherProfile),
  },
  saveProfile: {
    http: 'PUT /ranges/:range/profiles/:id',
    summary: 'Add or replace a launcher profile',
    permission: 'maintain',
    input: InRange.extend(LauncherProfile.shape),
    output: LauncherProfile,
  },
  importProfile: {
    http: 'POST /ranges/:range/profiles',
    summary: 'The same from a YAML or JSON file of up to 128 kB',
    permission: 'maintain',
    status: 201,
    input: InRange.extend({ file: Upload }),
    output: LauncherProfile,
  },
  downloadProfile: {
    http: 'GET /ranges/:range/profiles/:id/file',
    summary: 'A profile as YAML, to edit and import',
    permission: 'view',
    input: AtProfile,
    output: Download,
  },
  getMachineReport: {
    http: 'GET /ranges/:range/profiles/:id/report',
    summary: "The computed figures of one cycle of a profile's arm and drive",
    permission: 'view',
    input: AtProfile.extend({ tension: z.coerce.number<number>().min(0.2).max(2).default(1) }),
    output: MachineReport,
  },
});
