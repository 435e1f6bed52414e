import { describe, expect, it } from 'vitest';
import { REFERENCE_PROFILE } from '#mechanics/arm';
import { airOf, fly, MODEL_AERODYNAMICS, solve } from '#mechanics/flight';
import { studyCalibration } from '../../../bench/physics/calibration-study.ts';
import {
  correctionFor,
  estimatesOf,
  fit,
  learnClay,
  plausible,
  predict,
  spreadOf,
  UNCALIBRATED,
} from './index.ts';
import { leastSquares } from './least-squares.ts';

const still = airOf();
const hidden = { aerodynamics: { ...MODEL_AERODYNAMICS, lift: 0.9, drag: 1.15 } };
const target = { heightM: 2, distanceM: 76 };
const goal = { target, tolerances: { heightM: 0.15, distanceM: 1 }, profile: REFERENCE_PROFILE };

function measured(launch, air = still, options = hidden) {
  const { heightM, distanceM, flightS } = fly(launch, air, options);
  return { air, angleDeg: 0, heightM, distanceM, flightS, ...launch };
}
const onlyTape = ({ air, angleDeg, heightM, distanceM }) => ({ air, angleDeg, heightM, distanceM });

it('fits a straight line as the textbook formulas do', () => {
  const terms = [
    [0, 1],
    [1, 3],
    [2, 4],
  ].map(([x, y]) => ({ unknowns: [0, 1], errors: ([a, b]) => [a + b * x - y] }));
  const { mean, covariance } = leastSquares(terms, [0, 0]);
  expect(mean).toEqual([7 / 6, 1.5].map((value) => expect.closeTo(value, 6)));
  expect(covariance.flat()).toEqual([5 / 6, -0.5, -0.5, 0.5].map((value) => expect.closeTo(value, 6)));
});

describe('test throws', () => {
  const throws = [measured({ speedMps: 29, elevationDeg: 12 }), measured({ speedMps: 32, elevationDeg: 18 })];
  const launch = { speedMps: 30, elevationDeg: 15 };

  it('recover hidden aerodynamics, and narrow the uncertainty', () => {
    const { model, residuals } = fit(UNCALIBRATED, throws);
    const { lift, drag } = estimatesOf(model);
    expect(Math.abs(lift.value - 0.9)).toBeLessThan(lift.uncertainty);
    expect(Math.abs(drag.value - 1.15)).toBeLessThan(drag.uncertainty);
    expect(
      Math.abs(predict(model, launch, still).distanceM - fly(launch, still, hidden).distanceM),
    ).toBeLessThan(0.3);
    expect(residuals.map(({ distanceM }) => Math.abs(distanceM) < 0.3)).toEqual([true, true]);
    expect(spreadOf(UNCALIBRATED, launch, still).distanceUncertaintyM).toBeGreaterThan(10);
    expect(spreadOf(model, launch, still).distanceUncertaintyM).toBeLessThan(1.2);
  });

  it('teach nothing when only height and carry are known', () => {
    const { lift, drag } = estimatesOf(fit(UNCALIBRATED, throws.map(onlyTape)).model);
    expect([lift.value, drag.value]).toEqual([expect.closeTo(1, 1), expect.closeTo(1, 1)]);
  });

  it('tell other launchers about the clay, less surely', () => {
    const model = learnClay(throws);
    const missM = (of) =>
      Math.abs(predict(of, launch, still).distanceM - fly(launch, still, hidden).distanceM);
    expect(missM(model)).toBeLessThan(missM(UNCALIBRATED) / 3);
    expect(spreadOf(model, launch, still).distanceUncertaintyM).toBeGreaterThan(3);
  });

  it('show up a slip of the pen', () => {
    expect(plausible(fit(UNCALIBRATED, throws))).toBe(true);
    expect(plausible(fit(UNCALIBRATED, [{ ...throws[0], distanceM: 17 }]))).toBe(false);
  });
});

describe('a correction', () => {
  const right = solve(target, still);

  it('undoes an error of elevation and tension, in words', () => {
    const wrong = { speedMps: right.speedMps / Math.sqrt(1.03), elevationDeg: right.elevationDeg + 0.8 };
    const { message } = correctionFor(UNCALIBRATED, onlyTape(measured(wrong, still, {})), goal);
    expect(message.en).toMatch(/^Out of tolerance: lower 0\.8°, (2\.9|3) % more tension/);
    expect(message.es).toContain('bajar 0,8°');
  });

  it('does not correct what the wind did', () => {
    const seen = onlyTape(measured(right, airOf({ windMps: 3 }), {}));
    expect(Math.abs(seen.distanceM - 76)).toBeGreaterThan(1);
    expect(correctionFor(UNCALIBRATED, seen, goal).message.en).toBe('Within tolerance. Leave it as it is.');
  });

  it('counts a limit as inside the tolerance', () => {
    const within = (heightM, distanceM) =>
      correctionFor(UNCALIBRATED, { air: still, angleDeg: 0, heightM, distanceM }, goal).withinTolerance;
    expect([within(2.15, 75), within(2.16, 76), within(2, 77.01)]).toEqual([true, false, false]);
  });

  it.each(['tape', 'radar'])(
    'brings 19 in 20 unlike simulated launchers within tolerance in two throws, by %s',
    (instruments) => {
      const { within, covered } = studyCalibration(60, instruments);
      expect(within[0]).toBeLessThan(0.3);
      expect(within[2]).toBeGreaterThanOrEqual(0.95);
      expect(covered).toBeGreaterThan(0.85);
    },
  );
});
