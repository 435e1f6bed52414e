import { expect, it } from 'vitest';
import { auditLayout, NO_LAYOUT } from './index.ts';

const REQUIRED = {
  launcherGapM: 1.05,
  centreGapM: 3.2,
  pivotBelowM: 0.5,
  pivotBehindM: 0.5,
  pitHeightM: 2,
  roofLevelM: 0,
  stationDistanceM: 15,
  stationSizeM: 1,
  pathM: 3,
  barrierM: 7,
};

/** A key such as `launcherGapM 4` is the value at one launcher. */
function audit(values, options = {}) {
  const measurements = Object.entries({ ...REQUIRED, ...values })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ({ item: key.split(' ')[0], launcher: Number(key.split(' ')[1]) || null, value }));
  const { verdict, checks } = auditLayout({ ...NO_LAYOUT, ...options, measurements });
  return [
    verdict,
    ...checks
      .filter(({ state }) => state !== 'ok')
      .map(({ item, launcher, state }) => [state, item, launcher].join(' ').trim()),
  ];
}

it.each([
  ['launcherGapM', 1, 1.1],
  ['centreGapM', 3, 3.3],
  ['pivotBelowM', 0.4, 0.6],
  ['pivotBehindM', 0.4, 0.6],
  ['pitHeightM', 2, 2.1],
  ['pathM', 3, 4],
  ['barrierM', 7, 10],
  ['stationDistanceM', 14.95, 15.05],
  ['clayMassG', 100, 110],
  ['clayDiameterMm', 109, 111],
  ['clayHeightMm', 25, 26],
])('passes %s from %d to %d, limits included, and nothing beyond', (item, min, max) => {
  for (const value of [min, max]) expect(audit({ [item]: value })).toEqual(['pass']);
  for (const value of [min - 0.001, max + 0.001])
    expect(audit({ [item]: value })).toEqual(['fail', `fail ${item}`]);
});

it('allows 6 m between centre launchers on an existing range', () => {
  expect(audit({ centreGapM: 6 }, { existingRange: true })).toEqual(['pass']);
  expect(audit({ centreGapM: 6.01 }, { existingRange: true })[0]).toBe('fail');
});

it('wants equal gaps in a group, but for a smaller left one with clockwise arms', () => {
  expect(audit({ 'launcherGapM 4': 1, 'launcherGapM 5': 1.1 })).toEqual(['fail', 'fail launcherGapM 4']);
  expect(audit({ 'launcherGapM 4': 0.9 }, { clockwiseArms: true })).toEqual(['pass']);
  expect(audit({ 'launcherGapM 5': 0.9 }, { clockwiseArms: true })).toEqual(['fail', 'fail launcherGapM 5']);
});

it('wants 35 m to the next range', () => {
  expect([audit({ nextRangeM: 35 })[0], audit({ nextRangeM: 34.9 })[0]]).toEqual(['pass', 'fail']);
});

it('only advises where the rules say "about" or disagree', () => {
  expect(audit({ pitLengthM: 30, facingDeg: 315 })).toEqual([
    'pass',
    'advice pitLengthM',
    'advice facingDeg',
  ]);
  expect(audit({ facingDeg: 160 }, { southernHemisphere: true })).toEqual(['pass']);
});

it("uses the range's own tolerance where the rules give none", () => {
  expect(audit({ stationDistanceM: 15.2 }, { toleranceM: 0.2 })).toEqual(['pass']);
});

it('never passes with a required measurement missing', () => {
  expect(audit({ pathM: undefined })).toEqual(['incomplete', 'missing pathM']);
  expect(audit({ centreGapM: undefined, 'centreGapM 2': 3, 'centreGapM 5': 3, 'centreGapM 8': 3 })).toEqual([
    'incomplete',
    'missing centreGapM 11',
  ]);
});

it('refuses a gap that does not exist', () => {
  expect(() => audit({ 'launcherGapM 3': 1 })).toThrow('not measured at launcher 3');
});
