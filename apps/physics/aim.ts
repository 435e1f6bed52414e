import type { Flight, LauncherProfile, Setting, Tolerances } from '#contracts';
import { Refusal } from '#language';
import { REFERENCE_PROFILE } from '#mechanics/arm';
import {
  advise,
  learnClay,
  type Model,
  refines,
  type Spread,
  spreadOf,
  UNCALIBRATED,
} from '#mechanics/calibration';
import type { Air, Solution, Target } from '#mechanics/flight';
import { TOLERANCES } from '#rules/tables';
import { stillAir } from './air.ts';
import type { ClayFit, Launcher, Pit, SetFor } from './pit.ts';

/** How a launcher is taken to be set, and what its model makes of that. */
export type Aim = Solution & Spread;

const ASSUMED = { heightM: 2, distanceM: 76 };
/** A group's left, centre and right launchers. */
const ASSUMED_ANGLES_DEG = [30, 0, -30];
const NEIGHBOUR_THROWS = 6;
const MOST_REMEMBERED = 2000;

export const requiredOf = ({ table }: Pit, { number }: Launcher): Setting | undefined =>
  table?.settings.find(({ launcher }) => launcher === number);

export const profileOf = ({ profiles }: Pit, { setup }: Launcher): LauncherProfile =>
  profiles.get(setup.profile) ?? REFERENCE_PROFILE;

export const fitOf = ({ site }: Pit, { setup }: Launcher): ClayFit | undefined =>
  setup.fits.find(({ clay }) => clay === site.clay);

/** A table's discipline shows in how many launchers it uses. */
export function tolerancesOf({ table, tolerances }: Pit, launchers = table?.settings.length): Tolerances {
  const discipline = launchers === 5 ? 'universal-trench' : launchers === 3 ? 'double-trap' : 'trap';
  return tolerances[discipline] ?? TOLERANCES[discipline];
}

/** What the latest throws of these launchers say of the clay in use. */
export function clayModelOf(pit: Pit, launchers: readonly Launcher[]): Model {
  const latest = launchers.flatMap(
    (one) => fitOf(pit, one)?.throws.findLast(({ seen }) => refines(seen)) ?? [],
  );
  const newest = latest.sort((a, b) => b.at.localeCompare(a.at)).slice(0, NEIGHBOUR_THROWS);
  return learnClay(newest.map(({ seen }) => seen));
}

export const spinOf = (pit: Pit, launcher: Launcher): number =>
  profileOf(pit, launcher).claySpin === 'clockwise' ? -1 : 1;

export function modelOf(pit: Pit, launcher: Launcher): Model {
  const model = fitOf(pit, launcher)?.model ?? (pit.clayModel ??= clayModelOf(pit, pit.launchers));
  return { ...model, spin: spinOf(pit, launcher) };
}

/** By the mean of a model, which is replaced and never changed. */
const remembered = new WeakMap<Model['mean'], Map<string, Aim>>();

/** Solving costs ten flights, so each answer is kept. Spin does not change it. */
export function aimFor(model: Model, target: Target, air: Air): Aim {
  const aims = remembered.get(model.mean) ?? new Map<string, Aim>();
  const key = `${target.heightM} ${target.distanceM} ${air.densityKgM3}`;
  const known = aims.get(key);
  if (known) return known;
  const solution = advise(model, target, air);
  const aim = { ...solution, ...spreadOf(model, solution, air) };
  if (aims.size >= MOST_REMEMBERED) aims.clear();
  remembered.set(model.mean, aims.set(key, aim));
  return aim;
}

export function setFor(pit: Pit, launcher: Launcher): SetFor & { source: Flight['settingSource'] } {
  const { number, setup } = launcher;
  const { sealed, densityKgM3 } = setup;
  if (sealed) return { source: 'seal', target: sealed, densityKgM3 };
  const required = requiredOf(pit, launcher);
  if (required) return { source: 'table', target: required, densityKgM3 };
  const angleDeg =
    pit.launchers.length === 5 ? 15 * (3 - number) : (ASSUMED_ANGLES_DEG[(number - 1) % 3] ?? 0);
  return { source: 'assumed', target: { launcher: number, angleDeg, ...ASSUMED }, densityKgM3 };
}

/** An overridden seal may hold a target that no launcher throws. The usual one then stands in for it. */
export function aimOf(pit: Pit, launcher: Launcher, set: SetFor = setFor(pit, launcher)): Aim {
  const air = stillAir(pit, set.densityKgM3);
  try {
    return aimFor(modelOf(pit, launcher), set.target, air);
  } catch (error) {
    if (error instanceof Refusal) return aimFor(UNCALIBRATED, ASSUMED, air);
    throw error;
  }
}
