import type { Report } from '#device';
import { rounded } from '#mechanics/flight';
import { Chance } from './chance.ts';

/** A mild day with a light breeze that wanders. */
export class Sky {
  private readonly chance: Chance;
  private windMps = 1.2;
  private windFromDeg = 70;

  constructor(seed: string) {
    this.chance = new Chance(`${seed}/weather`);
  }

  report(): Report<'weather'> {
    this.windMps = Math.abs(this.chance.around(0.9 * this.windMps + 0.12, 0.08));
    this.windFromDeg = this.chance.around(0.95 * this.windFromDeg + 3.5, 3);
    return {
      type: 'status',
      temperatureC: 15,
      pressureHpa: 1013,
      windMps: rounded(this.windMps, 1),
      windFromDeg: Math.round(this.windFromDeg),
    };
  }
}
