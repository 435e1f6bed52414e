import { Controller } from '@nestjs/common';
import { Ctx, Payload } from '@nestjs/microservices';
import { type Heard, OnDevice, OnRoute, Work } from '#bus';
import type { Input, Output } from '#contracts';
import { airAt } from './air.ts';
import type { Pit } from './pit.ts';
import { Pits, saveGround, saveSetup } from './pits.ts';
import { announceTension, measuredDensity } from './setting.ts';

/** Every report is used, but only the first of each minute is written. */
const minuteOf = (ms: number): number => Math.floor(ms / 60_000);

/** The air that the launchers were taken to be set in was a guess, and now there is a better one. */
function correctAir(work: Work, pit: Pit): void {
  const densityKgM3 = measuredDensity(work, pit);
  for (const launcher of pit.launchers) {
    saveSetup(work, launcher, { densityKgM3 });
    announceTension(work, pit, launcher);
  }
}

@Controller()
export class SiteController {
  constructor(private readonly pits: Pits) {}

  @OnDevice('weather', 'status')
  weather(@Payload() { event, latest }: Heard<'weather', 'status'>, @Ctx() work: Work): void {
    if (!latest) return;
    const pit = this.pits.of(work);
    const { temperatureC, pressureHpa, windMps, windFromDeg } = event;
    const last = pit.weather;
    pit.weather = { at: work.now, temperatureC, pressureHpa, windMps, windFromDeg };
    if (!last || minuteOf(last.at) !== minuteOf(work.now)) saveGround(work, pit, {});
    if (!last) correctAir(work, pit);
  }

  @OnRoute('getSite')
  site(@Ctx() work: Work): Output<'getSite'> {
    const pit = this.pits.of(work);
    return { ...pit.site, air: airAt(pit, work.now) };
  }

  @OnRoute('setSite')
  change(@Payload() input: Input<'setSite'>, @Ctx() work: Work): Output<'setSite'> {
    const pit = this.pits.of(work);
    const was = pit.site;
    const { altitudeM = was.altitudeM, temperatureC = was.temperatureC, clay = was.clay } = input;
    saveGround(work, pit, { site: { altitudeM, temperatureC, clay } });
    pit.clayModel = undefined;
    work.emit('SiteChanged', pit.site);
    correctAir(work, pit);
    return this.site(work);
  }
}
