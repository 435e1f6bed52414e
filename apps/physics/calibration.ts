import { randomUUID } from 'node:crypto';
import type { Work } from '#bus';
import type { Calibration } from '#contracts';
import { estimatesOf, fit, plausible, refines } from '#mechanics/calibration';
import { rounded } from '#mechanics/flight';
import { aimOf, clayModelOf, fitOf, modelOf, spinOf } from './aim.ts';
import { stillAir } from './air.ts';
import type { ClayFit, KeptThrow, Launcher, Pit } from './pit.ts';
import { saveSetup } from './pits.ts';
import { announceTension } from './setting.ts';

const MOST_THROWS = 6;
const MOST_CLAYS = 10;

/** A launcher's model from its last few throws, starting from what the others say of the clay. */
export function refit(
  pit: Pit,
  launcher: Launcher,
  all: readonly KeptThrow[],
): ClayFit & { plausible: boolean } {
  const throws = all.slice(-MOST_THROWS);
  const prior = clayModelOf(
    pit,
    pit.launchers.filter((other) => other !== launcher),
  );
  const fitted = fit(
    { ...prior, spin: spinOf(pit, launcher) },
    throws.map(({ seen }) => seen),
  );
  return {
    clay: pit.site.clay,
    model: fitted.model,
    throws: fitted.residuals.flatMap((residuals, at) => (throws[at] ? [{ ...throws[at], residuals }] : [])),
    plausible: plausible(fitted),
  };
}

export function keepFit(work: Work, pit: Pit, launcher: Launcher, { clay, model, throws }: ClayFit): void {
  const others = launcher.setup.fits.filter((each) => each.clay !== clay);
  const fits = throws.length === 0 ? others : [...others, { clay, model, throws }].slice(-MOST_CLAYS);
  saveSetup(work, launcher, { fits });
  pit.clayModel = undefined;
  announceTension(work, pit, launcher);
}

/** What the referee measured, with the speed that the launcher then reports, is a test throw too. */
export function learnFromSeal(work: Work, pit: Pit, launcher: Launcher, speedMps: number): void {
  const { sealed, densityKgM3, reported } = launcher.setup;
  if (!sealed) return;
  const { heightM, distanceM } = sealed;
  const air = stillAir(pit, densityKgM3);
  const seen = { air, angleDeg: 0, heightM, distanceM, speedMps, elevationDeg: reported.elevationDeg };
  const earlier = fitOf(pit, launcher)?.throws.filter(({ source }) => source !== 'seal') ?? [];
  const at = new Date(work.now).toISOString();
  const fitted = refit(pit, launcher, [...earlier, { id: randomUUID(), at, source: 'seal', seen }]);
  if (fitted.plausible) keepFit(work, pit, launcher, fitted);
}

export function calibrationOf(pit: Pit, launcher: Launcher): Calibration {
  const { heightUncertaintyM, distanceUncertaintyM } = aimOf(pit, launcher);
  const { lift, drag, elevationOffsetDeg } = estimatesOf(modelOf(pit, launcher));
  const short = ({ value, uncertainty }: typeof lift): typeof lift => ({
    value: rounded(value, 2),
    uncertainty: rounded(uncertainty, 2),
  });
  const items = (fitOf(pit, launcher)?.throws ?? []).map(({ seen, residuals, ...kept }) => ({
    ...kept,
    heightM: seen.heightM,
    distanceM: seen.distanceM,
    speedMps: seen.speedMps ?? null,
    flightS: seen.flightS ?? null,
    refines: refines(seen),
    heightResidualM: rounded(residuals.heightM, 2),
    distanceResidualM: rounded(residuals.distanceM, 2),
    flightResidualS: residuals.flightS && rounded(residuals.flightS, 2),
  }));
  return {
    items: items.reverse(),
    launcher: launcher.number,
    clay: pit.site.clay,
    lift: short(lift),
    drag: short(drag),
    elevationOffsetDeg: short(elevationOffsetDeg),
    heightUncertaintyM: rounded(heightUncertaintyM, 2),
    distanceUncertaintyM: rounded(distanceUncertaintyM, 1),
  };
}
