import { randomUUID } from 'node:crypto';
import { Controller } from '@nestjs/common';
import { Ctx, Payload } from '@nestjs/microservices';
import { OnRoute, Work } from '#bus';
import type { Input, Output } from '#contracts';
import { phrases, Refusal } from '#language';
import { advise, correctionFor, type Observation } from '#mechanics/calibration';
import { withoutWind } from '#mechanics/flight';
import { fitOf, modelOf, profileOf, requiredOf, tolerancesOf } from './aim.ts';
import { airAt, flownIn } from './air.ts';
import { calibrationOf, keepFit, refit } from './calibration.ts';
import { launcherOf, Pits } from './pits.ts';
import { noteAdjustment } from './setting.ts';

const text = phrases({
  noTarget: {
    en: 'No table in force names launcher {launcher}, so there is nothing to correct it to. Choose a table first.',
    es: 'Ninguna tabla en vigor incluye la máquina {launcher}, así que no hay a qué corregirla. Elija antes una tabla.',
    it: 'Nessuna tabella in vigore comprende la macchina {launcher}, quindi manca il riferimento. Scegliere prima una tabella.',
  },
  implausible: {
    en: "These figures do not fit a clay's flight, or this launcher's earlier test throws. Check each one, and whether it really was set as advised. Nothing was saved.",
    es: 'Estas cifras no encajan con el vuelo de un plato ni con los lanzamientos de prueba anteriores. Revise cada una y si la máquina estaba ajustada según lo indicado. No se ha guardado nada.',
    it: 'Questi valori non corrispondono al volo di un piattello o ai lanci di prova precedenti. Controllarli, e verificare che la macchina fosse regolata come indicato. Nulla è stato salvato.',
  },
  noThrow: {
    en: 'That test throw is not among those of this launcher and clay.',
    es: 'Ese lanzamiento de prueba no está entre los de esta máquina y este plato.',
    it: 'Quel lancio di prova non è tra quelli di questa macchina e di questo piattello.',
  },
});

@Controller()
export class CalibrationController {
  constructor(private readonly pits: Pits) {}

  @OnRoute('addTestThrow')
  add(@Payload() input: Input<'addTestThrow'>, @Ctx() work: Work): Output<'addTestThrow'> {
    const pit = this.pits.of(work);
    const launcher = launcherOf(pit, input.launcher);
    const target = requiredOf(pit, launcher);
    if (!target) throw new Refusal('conflict', text.noTarget, { launcher: launcher.number });

    const { heightM, distanceM, speedMps, flightS } = input;
    const { reported } = launcher.setup;
    const air = flownIn(airAt(pit, work.now));
    const seen: Observation = {
      heightM,
      distanceM,
      speedMps,
      flightS,
      air: input.stillAir ? withoutWind(air) : air,
      angleDeg: input.angleDeg ?? reported.angleDeg ?? 0,
      elevationDeg: input.elevationDeg ?? reported.elevationDeg,
      advised: input.asAdvised ? advise(modelOf(pit, launcher), target, withoutWind(air)) : undefined,
    };
    const kept = {
      id: randomUUID(),
      at: new Date(work.now).toISOString(),
      source: 'mechanic' as const,
      seen,
    };
    const fitted = refit(pit, launcher, [...(fitOf(pit, launcher)?.throws ?? []), kept]);
    if (!fitted.plausible) throw new Refusal('invalid', text.implausible);
    const goal = { target, tolerances: tolerancesOf(pit), profile: profileOf(pit, launcher) };
    const correction = correctionFor(fitted.model, seen, goal);

    keepFit(work, pit, launcher, fitted);
    noteAdjustment(work, pit, launcher);
    work.emit('TestThrowRecorded', {
      launcher: launcher.number,
      id: kept.id,
      clay: fitted.clay,
      heightM,
      distanceM,
    });
    return { ...correction, calibration: calibrationOf(pit, launcher) };
  }

  @OnRoute('removeTestThrow')
  remove(@Payload() input: Input<'removeTestThrow'>, @Ctx() work: Work): Output<'removeTestThrow'> {
    const pit = this.pits.of(work);
    const launcher = launcherOf(pit, input.launcher);
    const throws = fitOf(pit, launcher)?.throws ?? [];
    const left = throws.filter(({ id }) => id !== input.id);
    if (left.length === throws.length) throw new Refusal('missing', text.noThrow);
    keepFit(work, pit, launcher, refit(pit, launcher, left));
    work.emit('TestThrowRemoved', { launcher: launcher.number, id: input.id });
    return calibrationOf(pit, launcher);
  }

  @OnRoute('getCalibration')
  calibration(@Payload() input: Input<'getCalibration'>, @Ctx() work: Work): Output<'getCalibration'> {
    const pit = this.pits.of(work);
    return calibrationOf(pit, launcherOf(pit, input.launcher));
  }
}
