import { describe, expect, it } from 'vitest';
import { WearProfile } from '#contracts';
import {
  autonomyHours,
  bearingLifeCycles,
  chargeShare,
  coastDown,
  coilSpring,
  energyPerCycleJ,
  loadWeight,
  marginsAt,
  REFERENCE_WEAR,
} from './index.ts';

const MM_PER_IN = 25.4;
const MPA_PER_PSI = 0.00689475729;
const N_PER_LBF = 4.44822162;

describe('the published worked examples', () => {
  it('gives ball bearings 6,560.2 and 449.6 million turns', () => {
    const life = (ratingN, loadN) => bearingLifeCycles({ part: 'b', kind: 'ball', ratingN, loadN }) / 1e6;
    expect(life(5850, 312.5)).toBeCloseTo(6560.2, 1);
    expect(life(14_900, 1945)).toBeCloseTo(449.6, 1);
  });

  it('gives a coil spring 4.71 lbf/in, about 29,970 psi and a safety of 4.46', () => {
    const spring = {
      wireMm: 0.067 * MM_PER_IN,
      coilMm: 0.697 * MM_PER_IN,
      activeCoils: 18.57,
      shearModulusMpa: 11.75e6 * MPA_PER_PSI,
      strengthMpa: 201_000 * MPA_PER_PSI * MM_PER_IN ** 0.145,
      strengthExponent: 0.145,
      forceN: 4.496 * N_PER_LBF,
    };
    const { rateNPerMm, stressMpa, safety } = coilSpring(spring, 1);
    expect((rateNPerMm * MM_PER_IN) / N_PER_LBF).toBeCloseTo(4.71, 2);
    expect(stressMpa / MPA_PER_PSI / 29_970).toBeCloseTo(1, 2);
    expect(safety / 4.46).toBeCloseTo(1, 2);
    expect(marginsAt({ spring }, 2)[0].safety).toBeCloseTo(2.23, 2);
  });

  it('runs 900 W for 2.8 hours on 2,496 Wh', () => {
    expect(autonomyHours(2496, [{ watts: 900, duty: 1 }])).toBeCloseTo(2.8, 1);
    expect(
      autonomyHours(2496, [
        { watts: 1600, duty: 0.5 },
        { watts: 100, duty: 1 },
      ]),
    ).toBeCloseTo(2.8, 1);
  });

  it('finds 2.358 N·m of friction and 879.6 W at idle from a coast-down', () => {
    const result = coastDown({
      motorInertiaKgM2: 0.06,
      loadInertiaKgM2: 0.2,
      ratio: 0.7,
      rpm: 2850,
      stopS: 20,
      efficiency: 0.8,
    });
    expect(result.inertiaKgM2).toBeCloseTo(0.158, 3);
    expect(result.frictionNm).toBeCloseTo(2.358, 3);
    expect(result.idleW).toBeCloseTo(879.6, 1);
  });
});

describe('wear by load', () => {
  it('weighs a cycle as the life at its load would', () => {
    for (const kind of ['ball', 'roller']) {
      const life = (loadN) => bearingLifeCycles({ part: 'b', kind, ratingN: 8000, loadN });
      expect(loadWeight(kind, 1.2) / life(1000)).toBeCloseTo(1 / life(1200), 15);
    }
    expect(loadWeight('roller', 8)).toBeCloseTo(1024);
  });

  it('has no bearing life without a load', () => {
    expect(bearingLifeCycles(REFERENCE_WEAR.bearings[0])).toBeNull();
  });

  it("brings the reference launcher's arm bolts to their limit at 27 % more tension", () => {
    const safety = (name, tension) => marginsAt(REFERENCE_WEAR, tension).find((m) => m.name === name).safety;
    expect(safety('arm-bolts', 1.27)).toBeCloseTo(1);
    expect(safety('crank-pin', 1.27)).toBe(1.13);
    expect(safety('CSK 20', 1)).toBeCloseTo(100 / 97.84);
  });

  it('takes 1,042 J a cycle through a worm gear that loses half', () => {
    expect(energyPerCycleJ(REFERENCE_WEAR.drive, 1)).toBe(1042);
  });

  it('keeps the charge between empty and full', () => {
    const battery = { capacityWh: 1, idleW: 1, fullV: 13, emptyV: 11 };
    expect([10, 11.5, 14].map((volts) => chargeShare(battery, volts))).toEqual([0, 0.25, 1]);
  });

  it('describes the reference launcher as a user would their own', () => {
    expect(WearProfile.parse(REFERENCE_WEAR)).toEqual(REFERENCE_WEAR);
  });
});
