import { describe, expect, it } from 'vitest';
import { TOLERANCES } from '#rules/tables';
import { causeInReport, completedBaseline, contradictsSeal } from './index.ts';

const required = { launcher: 1, angleDeg: 30, heightM: 2.5, distanceM: 76 };
const report = (readings) => ({ boot: 'a', seq: 1, ...readings });
function sealed(baseline, measured = required) {
  const check = { at: '2026-06-14T08:00:00.000Z', by: null, measured };
  const seal = { ...check, referee: 'Referee', tolerances: TOLERANCES.trap, overrideReason: null };
  return { check, seal, voided: null, baseline: baseline && report(baseline) };
}

describe('a sealed launcher', () => {
  it.each([
    [{ angleDeg: 37 }, { angleDeg: 37.4 }, undefined],
    [{ angleDeg: 30 }, { angleDeg: 30.6 }, 'angle-changed'],
    [{ elevationDeg: 17 }, { elevationDeg: 16.5 }, 'elevation-changed'],
    [{ angleDeg: 30, elevationDeg: 17 }, {}, undefined],
    [null, { angleDeg: 31.5, elevationDeg: 17 }, undefined],
    [null, { angleDeg: 20 }, 'angle-changed'],
    [null, { sealIntact: false }, 'seal-broken'],
    [{ sealIntact: false }, { sealIntact: false }, undefined],
  ])('that said %j at its check and now says %j is voided for: %s', (baseline, readings, cause) => {
    expect(causeInReport(sealed(baseline), report(readings), 2)).toBe(cause);
  });

  it('keeps its first readings as the baseline, so that creep adds up', () => {
    const baseline = completedBaseline(
      report({ angleDeg: 30 }),
      report({ angleDeg: 30.4, elevationDeg: 17 }),
    );
    expect(baseline).toMatchObject({ angleDeg: 30, elevationDeg: 17 });
    expect(completedBaseline(baseline, report({ angleDeg: 30.4, elevationDeg: 17.2 }))).toBeUndefined();
  });

  it('survives a spot check that passes or that repeats an override, and no other', () => {
    const spot = (state, distanceM) =>
      contradictsSeal(state, { ...required, distanceM }, required, TOLERANCES.trap);
    const near = sealed(null, { ...required, distanceM: 75.2 });
    const overridden = sealed(null, { ...required, distanceM: 73 });
    expect([spot(near, 76.9), spot(near, 74.9)]).toEqual([false, true]);
    expect([spot(overridden, 73.2), spot(overridden, 76), spot(overridden, 71)]).toEqual([
      false,
      false,
      true,
    ]);
  });
});
