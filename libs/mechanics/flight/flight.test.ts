import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { plainFlight } from '../../../bench/physics/plain-flight.ts';
import { airOf, fly, MODEL_AERODYNAMICS, RADIANS, solve } from './index.ts';

const between = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((value) => value / 100);
const launches = fc.record({
  speedMps: between(24, 34),
  elevationDeg: between(10, 22),
  angleDeg: between(-45, 45),
});
const airs = fc
  .record({
    altitudeM: between(0, 2500),
    temperatureC: between(-5, 40),
    windMps: between(0, 6),
    windFromDeg: between(0, 360),
  })
  .map(airOf);
const always = (numRuns, ...property) => fc.assert(fc.property(...property), { seed: 1, numRuns });
const gap = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

describe('air', () => {
  it('has the density of the standard atmosphere', () => {
    expect(airOf().densityKgM3).toBeCloseTo(1.225, 3);
    expect(airOf({ altitudeM: 2000, temperatureC: 2 }).densityKgM3).toBeCloseTo(1.0065, 3);
  });

  it('takes a measured pressure before the altitude', () => {
    expect(airOf({ altitudeM: 2000, pressureHpa: 1000, temperatureC: 0 }).densityKgM3).toBeCloseTo(1.2754, 3);
  });
});

describe('a flight', () => {
  it('is a parabola in a vacuum', () => {
    always(30, launches, (launch) => {
      const g = 9.80665;
      const [out, up] = [Math.cos, Math.sin].map((of) => launch.speedMps * of(launch.elevationDeg * RADIANS));
      const flightS = (up + Math.sqrt(up ** 2 - 2 * g * 0.5)) / g;
      const gateS = 10.5 / out;
      const flown = fly(launch, { densityKgM3: 0, windMps: 0, windFromDeg: 0 });
      expect(flown.flightS).toBeCloseTo(flightS, 6);
      expect(flown.distanceM).toBeCloseTo(out * flightS - 0.5, 5);
      expect(flown.heightM).toBeCloseTo(up * gateS - (g * gateS ** 2) / 2 - 0.5, 5);
    });
  });

  it('moves by under 3 mm when the step is halved', () => {
    always(100, launches, airs, (launch, air) => {
      expect(gap(fly(launch, air).landing, fly(launch, air, { stepScale: 0.5 }).landing)).toBeLessThan(0.003);
    });
  });

  it('lands within 1 cm of the same equations written apart and stepped finely', () => {
    always(15, launches, airs, (launch, air) => {
      expect(gap(fly(launch, air).landing, plainFlight(launch, air))).toBeLessThan(0.01);
    });
  });

  it('is mirrored when angle, wind and spin are', () => {
    always(30, launches, airs, (launch, air) => {
      const [x, y] = fly(launch, air).landing;
      const mirrored = fly(
        { ...launch, angleDeg: -launch.angleDeg },
        { ...air, windFromDeg: -air.windFromDeg },
        { aerodynamics: { ...MODEL_AERODYNAMICS, spin: -1 } },
      );
      expect(gap(mirrored.landing, [-x, y])).toBeLessThan(1e-6);
    });
  });

  it('curves by precession alone, and is blown away from a side wind', () => {
    const launch = { speedMps: 28, elevationDeg: 14 };
    const steady = { aerodynamics: { ...MODEL_AERODYNAMICS, moment: 0 } };
    expect(Math.abs(fly(launch, airOf()).landing[0])).toBeGreaterThan(0.5);
    expect(fly(launch, airOf(), steady).landing[0]).toBeCloseTo(0, 9);
    expect(fly(launch, airOf({ windMps: 4, windFromDeg: 90 }), steady).landing[0]).toBeLessThan(-1);
  });

  it('rises in a headwind', () => {
    const launch = { speedMps: 28, elevationDeg: 14 };
    expect(fly(launch, airOf({ windMps: 4 })).heightM).toBeGreaterThan(fly(launch, airOf()).heightM + 0.05);
  });

  it('has a finite path from release to landing for anything that a device may report', () => {
    const anyLaunch = fc.record({
      speedMps: between(0.01, 100),
      elevationDeg: between(-30, 90),
      angleDeg: between(-90, 90),
    });
    const anyAir = fc.record({ windMps: between(0, 100), windFromDeg: between(0, 360) }).map(airOf);
    always(300, anyLaunch, anyAir, (launch, air) => {
      const { path, landing, heightM, distanceM, flightS } = fly(launch, air, { pathPoints: 24 });
      expect(path).toHaveLength(24);
      expect(path[0]).toEqual([0, -0.5, -0.5]);
      expect(gap(path[23], landing)).toBeLessThan(1e-6);
      expect([heightM, distanceM, flightS, ...path.flat()].every(Number.isFinite)).toBe(true);
    });
  });
});

describe('the solver', () => {
  it('finds the launch of any flight from its height and carry', () => {
    always(50, launches, (launch) => {
      const found = solve({ ...fly(launch, airOf()), angleDeg: launch.angleDeg }, airOf());
      expect(found.speedMps).toBeCloseTo(launch.speedMps, 2);
      expect(found.elevationDeg).toBeCloseTo(launch.elevationDeg, 2);
    });
  });

  it.each([1.5, 2, 2.5, 3])(
    'throws a target %s m high at about the 96 to 106 km/h of the ISSF Academy',
    (heightM) => {
      const speedKmh = 3.6 * solve({ heightM, distanceM: 76 }, airOf()).speedMps;
      expect(speedKmh).toBeGreaterThan(96);
      expect(speedKmh).toBeLessThan(106 * 1.02);
    },
  );

  it.each([
    [2, 300, '300 m is too far'],
    [2, 11, '11 m is too near'],
    [30, 76, 'more than 60° of elevation'],
    [2, 8, 'must be more than 10 m'],
  ])('says why %s m high and %s m far cannot be thrown', (heightM, distanceM, reason) => {
    expect(() => solve({ heightM, distanceM }, airOf())).toThrow(reason);
  });
});
