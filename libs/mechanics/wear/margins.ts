import type { MachineWear, WearProfile } from '#contracts';

type Spring = NonNullable<WearProfile['spring']>;

/** A one-way bearing may hold twice its nominal torque. */
const ONE_WAY_LIMIT = 2;
/** The share of its tensile strength that spring wire bears in torsion. */
const TORSION_SHARE = 0.45;

export function coilSpring(
  spring: Spring,
  tension: number,
): { rateNPerMm: number; stressMpa: number; safety: number } {
  const { wireMm, coilMm } = spring;
  const index = coilMm / wireMm;
  const bergstrasser = (4 * index + 2) / (4 * index - 3);
  const stressMpa = (bergstrasser * 8 * spring.forceN * tension * coilMm) / (Math.PI * wireMm ** 3);
  const strengthMpa = (TORSION_SHARE * spring.strengthMpa) / wireMm ** spring.strengthExponent;
  return {
    rateNPerMm: (spring.shearModulusMpa * wireMm ** 4) / (8 * coilMm ** 3 * spring.activeCoils),
    stressMpa,
    safety: strengthMpa / stressMpa,
  };
}

/** Every safety factor that the profile has the data for. Below 1, the part is overloaded. */
export function marginsAt(profile: WearProfile, tension: number): MachineWear['margins'] {
  const { joints = [], oneWayBearing, spring } = profile;
  return [
    // Yield is set mostly by the fit, which tension does not change.
    ...joints.map(({ name, against, safety }) => ({
      name,
      kind: against,
      safety: against === 'slip' ? safety / tension : safety,
    })),
    ...(oneWayBearing?.sizes.map(({ name, nominalNm }) => ({
      name,
      kind: 'one-way' as const,
      safety: (ONE_WAY_LIMIT * nominalNm) / (oneWayBearing.holdingNm * tension),
    })) ?? []),
    ...(spring
      ? [{ name: 'spring', kind: 'spring' as const, safety: coilSpring(spring, tension).safety }]
      : []),
  ];
}
