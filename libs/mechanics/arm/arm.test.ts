import { describe, expect, it } from 'vitest';
import { RADIANS, valueAt } from '#mechanics/flight';
import { cockingLoad, machineReport, REFERENCE_PROFILE, speedFor, swing, tensionFor } from './index.ts';
import published from './published-swing.json' with { type: 'json' };

const { arm, cocking } = REFERENCE_PROFILE;
const off = (value, expected) => Math.abs(value / expected - 1);

describe('the reference arm', () => {
  const { moments, release, stop } = swing(arm);
  const columns = Object.entries(published).flatMap(([table, { timeS, ...rest }]) =>
    Object.entries(rest).map(([column, values]) => ({ table, column, timeS, values })),
  );

  it.each(columns)(
    'matches every row of the published $table in $column, to 2 % of its peak',
    ({ column, timeS, values }) => {
      const curve = moments.map((moment) => [moment.timeS, moment[column]]);
      const worst = Math.max(...values.map((value, row) => Math.abs(valueAt(curve, timeS[row]) - value)));
      expect(values.length).toBeGreaterThan(150);
      expect(worst / Math.max(...values)).toBeLessThan(0.02);
    },
  );

  it('releases at 32.92 m/s and is caught at 322.78°, each within 1 %', () => {
    expect(off(release.claySpeedMps, 32.92)).toBeLessThan(0.01);
    expect(off(stop.angleDeg, 322.78)).toBeLessThan(0.01);
    expect(off(-stop.torqueNm, 97.84)).toBeLessThan(0.01);
  });

  it("conserves energy once the clay's reaction is included", () => {
    // A clay that slides freely has no spin to account for.
    const end = swing({ ...arm, clayReaction: true, rollingShare: 1, slideMps2: 0 }).release;
    let springJ = 0;
    for (let deg = 0.005; deg < end.angleDeg; deg += 0.01)
      springJ += valueAt(arm.torque, deg) * 0.01 * RADIANS;
    const motionJ = (arm.inertiaKgM2 * end.armSpeedRadS ** 2 + arm.clayMassKg * end.claySpeedMps ** 2) / 2;
    expect(off(motionJ, springJ)).toBeLessThan(0.001);
    expect(swing({ ...arm, clayReaction: true }).release.claySpeedMps).toBeCloseTo(31, 0);
  });

  it('cocks in 2.5 s with 521 J, 257.14 N·m and 1.29 kW', () => {
    const load = cockingLoad(cocking);
    expect(load.durationS).toBe(2.5);
    expect(load.torque[264][1]).toBeCloseTo(257.14, 2);
    expect(load.peakTorqueNm).toBeCloseTo(257.14, 2);
    expect(off(load.workJ, 521)).toBeLessThan(0.005);
    expect(load.motorPowerKw).toBeCloseTo(1.29, 2);
    expect(load.shortDutyPowerKw).toBeCloseTo(0.96, 2);
  });

  it.each([0.45, 0.68, 0.78, 0.93, 1.4])('finds tension %s again from the speed that it gives', (tension) => {
    expect(off(tensionFor(REFERENCE_PROFILE, speedFor(REFERENCE_PROFILE, tension)), tension)).toBeLessThan(
      0.003,
    );
  });
});

describe('another profile', () => {
  it('needs nothing but a speed', () => {
    const profile = { id: 'club', name: 'Club', claySpin: 'clockwise', releaseSpeedMps: 36 };
    expect(tensionFor(profile, 36)).toBeCloseTo(1, 6);
    expect(machineReport(profile)).toMatchObject({ releaseSpeedMps: 36, releaseS: null, motorPowerKw: null });
  });

  it('is refused if its arm cannot throw', () => {
    const torque = (firstNm, lastDeg) => [
      [0, firstNm],
      [lastDeg, firstNm],
    ];
    expect(() => swing({ ...arm, torque: torque(-5, 300) })).toThrow('before the clay reaches its tip');
    expect(() => swing({ ...arm, torque: torque(100, 20) })).toThrow('before the clay reaches its tip');
  });
});
