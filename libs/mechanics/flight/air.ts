export interface Air {
  densityKgM3: number;
  windMps: number;
  /** As the athlete sees it: 0 is a headwind, 90 is from the right. */
  windFromDeg: number;
}

export interface Conditions {
  altitudeM?: number | undefined;
  temperatureC?: number | undefined;
  /** At the range, not reduced to sea level. When known, it replaces the altitude. */
  pressureHpa?: number | undefined;
  windMps?: number | undefined;
  windFromDeg?: number | undefined;
}

const DRY_AIR_J_KG_K = 287.053;

/** The pressure of the International Standard Atmosphere. */
export const pressureAtHpa = (altitudeM: number): number => 1013.25 * (1 - 2.25577e-5 * altitudeM) ** 5.25588;

/** Dry air in these conditions. What is left out is sea level, 15 °C and no wind. */
export function airOf(conditions: Conditions = {}): Air {
  const { altitudeM = 0, temperatureC = 15, windMps = 0, windFromDeg = 0 } = conditions;
  const pressurePa = 100 * (conditions.pressureHpa ?? pressureAtHpa(altitudeM));
  return { densityKgM3: pressurePa / (DRY_AIR_J_KG_K * (temperatureC + 273.15)), windMps, windFromDeg };
}

export const withoutWind = (air: Air): Air => ({ ...air, windMps: 0 });
