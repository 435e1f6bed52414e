import type { Setting } from '#contracts';
import { airOf, fly, MODEL_AERODYNAMICS, rounded, solve, type Aerodynamics } from '#mechanics/flight';
import { findEdition, findTable } from '#rules/tables';
import type { Chance } from './chance.ts';

/** How far a launcher's true lift and drag are from the model's, at most. */
const SPREAD = 0.01;
const STILL_AIR = airOf();

/** The first table of the edition that fits the range. */
export const defaultSettings = (launcherCount: number): Setting[] =>
  findTable(findEdition(launcherCount === 5 ? 'fitasc-ut-2025' : 'issf-2026'), '1').settings;

/** Where a launcher points and how hard it throws, with aerodynamics of its own that it never tells. */
export class Aim {
  angleDeg = 0;
  elevationDeg = 0;
  speedMps = 0;
  private readonly aerodynamics: Aerodynamics;

  constructor(chance: Chance) {
    const factor = (): number => chance.between(1 - SPREAD, 1 + SPREAD);
    this.aerodynamics = { ...MODEL_AERODYNAMICS, lift: factor(), drag: factor() };
  }

  set(setting: Setting): void {
    const { speedMps, elevationDeg } = solve(setting, STILL_AIR, { aerodynamics: this.aerodynamics });
    [this.angleDeg, this.elevationDeg, this.speedMps] = [setting.angleDeg, elevationDeg, speedMps];
  }

  /** The target that it throws in still air, at this share of the speed it was set to. */
  measure(share: number): Omit<Setting, 'launcher'> {
    const { angleDeg, elevationDeg, aerodynamics } = this;
    const flight = fly({ speedMps: this.speedMps * share, elevationDeg, angleDeg }, STILL_AIR, {
      aerodynamics,
    });
    return { angleDeg, heightM: rounded(flight.heightM, 2), distanceM: rounded(flight.distanceM, 1) };
  }
}
