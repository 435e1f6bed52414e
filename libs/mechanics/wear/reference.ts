import type { WearProfile } from '#contracts';

/**
 * The reference launcher. Costs and ratings are its designer's; the intervals are Fossat's own defaults.
 * The design gives no bearing loads, no usable spring data, and no cost for the spring or one-way bearing.
 */
export const REFERENCE_WEAR = {
  parts: [
    { id: 'spring', everyCycles: 60_000, everyDays: 1095 },
    { id: 'arm-rubber', costEur: 4, everyCycles: 20_000, everyDays: 365 },
    { id: 'lubrication', everyCycles: 10_000, everyDays: 365 },
    { id: 'launch-plate', costEur: 25, everyCycles: 100_000 },
    { id: 'clay-separator', costEur: 17, everyCycles: 100_000 },
    { id: 'trigger-actuator', costEur: 21, everyCycles: 150_000 },
    { id: 'one-way-bearing', everyCycles: 150_000 },
    { id: 'upper-bearing', costEur: 8, everyCycles: 200_000 },
    { id: 'lower-bearing', costEur: 12, everyCycles: 200_000 },
    { id: 'connecting-rod', costEur: 8, everyCycles: 200_000 },
    { id: 'cocking-wheel', costEur: 50, everyCycles: 250_000 },
    { id: 'cocking-track', costEur: 50, everyCycles: 250_000 },
    { id: 'gearmotor', costEur: 500, everyCycles: 500_000 },
    { id: 'tensioner', costEur: 21 },
    { id: 'arm', costEur: 248 },
    { id: 'arm-hub', costEur: 17 },
    { id: 'arm-shaft', costEur: 74 },
  ],
  magazineClays: 300,
  bearings: [
    { part: 'upper-bearing', kind: 'ball' },
    { part: 'lower-bearing', kind: 'ball' },
    { part: 'one-way-bearing', kind: 'ball' },
  ],
  joints: [
    { name: 'arm-bolts', safety: 1.27, against: 'slip' },
    { name: 'spline', safety: 1.52, against: 'slip' },
    { name: 'press-fit', safety: 1.65, against: 'slip' },
    { name: 'crank', safety: 1.3, against: 'yield' },
    { name: 'crank-pin', safety: 1.13, against: 'yield' },
  ],
  oneWayBearing: {
    holdingNm: 97.84,
    sizes: [
      { name: 'CSK 20', nominalNm: 50 },
      { name: 'CSK 25', nominalNm: 85 },
      { name: 'CSK 30', nominalNm: 138 },
    ],
  },
  drive: { cockingJ: 521, efficiency: 0.5, startsPerHour: 25, hoursPerDay: 8 },
} satisfies WearProfile;
