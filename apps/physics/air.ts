import type { TodaysAir } from '#contracts';
import { type Air, airOf, pressureAtHpa, rounded } from '#mechanics/flight';
import type { Ground } from './pit.ts';

/** A weather report stands for this long. After that the site's usual air is assumed, without wind. */
const WEATHER_STANDS_MS = 5 * 60_000;

export function airAt({ site, weather }: Ground, now: number): TodaysAir {
  const report = weather && Math.abs(now - weather.at) <= WEATHER_STANDS_MS ? weather : undefined;
  const temperatureC = report?.temperatureC ?? site.temperatureC;
  const pressureHpa = report?.pressureHpa ?? rounded(pressureAtHpa(site.altitudeM), 2);
  const windKnown = report?.windMps === 0 || report?.windFromDeg !== undefined;
  return {
    densityKgM3: rounded(airOf({ temperatureC, pressureHpa }).densityKgM3, 4),
    temperatureC,
    temperatureMeasured: report?.temperatureC !== undefined,
    pressureHpa,
    pressureMeasured: report?.pressureHpa !== undefined,
    windMps: windKnown ? (report.windMps ?? null) : null,
    windFromDeg: report?.windFromDeg ?? null,
  };
}

export const flownIn = ({ densityKgM3, windMps, windFromDeg }: TodaysAir): Air => ({
  densityKgM3,
  windMps: windMps ?? 0,
  windFromDeg: windFromDeg ?? 0,
});

/** Still air of this density, or else the site's usual air. */
export const stillAir = ({ site }: Ground, densityKgM3: number | null): Air =>
  densityKgM3 === null ? airOf(site) : { densityKgM3, windMps: 0, windFromDeg: 0 };
