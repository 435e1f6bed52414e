import { Controller } from '@nestjs/common';
import { Ctx, Payload } from '@nestjs/microservices';
import { OnRoute, Work } from '#bus';
import type { Input, Output } from '#contracts';
import { RECENT_DAYS } from '#mechanics/forecast';
import { coastDown } from '#mechanics/wear';
import { Database } from '#store';
import { daysAfter } from '../calendar.ts';
import { machineNamed, positionOf, saveMachine } from '../machines/machines.ts';
import type { Usage } from '../workshop.ts';
import { Workshops } from '../workshops.ts';
import { conditionOf } from './signals.ts';
import { wearReport } from './wear.ts';

const CHART_DAYS = 90;
const COAST_DOWNS_KEPT = 50;

@Controller()
export class ConditionController {
  constructor(
    private readonly workshops: Workshops,
    private readonly db: Database,
  ) {}

  @OnRoute('getCondition')
  async condition(
    @Payload() input: Input<'getCondition'>,
    @Ctx() work: Work,
  ): Promise<Output<'getCondition'>> {
    const workshop = this.workshops.of(work);
    const { launcher } = positionOf(workshop, input.launcher);
    return conditionOf(workshop, launcher, await this.lastDays(CHART_DAYS, work), work.language);
  }

  @OnRoute('getWear')
  async wear(@Payload() input: Input<'getWear'>, @Ctx() work: Work): Promise<Output<'getWear'>> {
    const workshop = this.workshops.of(work);
    const machine = machineNamed(workshop, input.machine);
    return wearReport(workshop, machine, await this.lastDays(RECENT_DAYS, work, machine.id), work.language);
  }

  @OnRoute('recordCoastDown')
  coastDown(@Payload() input: Input<'recordCoastDown'>, @Ctx() work: Work): Output<'recordCoastDown'> {
    const workshop = this.workshops.of(work);
    const machine = machineNamed(workshop, input.machine);
    const result = { at: new Date(work.now).toISOString(), ...coastDown(input) };
    machine.coastDowns = [result, ...machine.coastDowns].slice(0, COAST_DOWNS_KEPT);
    saveMachine(workshop, machine, work);
    work.emit('UpkeepEdited', {
      record: 'machine',
      detail: `${machine.serial}: ${result.frictionNm.toPrecision(4)} N·m`,
    });
    return result;
  }

  private async lastDays(days: number, work: Work, machine?: string): Promise<Usage[]> {
    const after = daysAfter(this.workshops.of(work).calendar.dayOf(work.now), -days);
    return (await this.db.usageDay.findMany({
      where: { range: work.range.id, machine, day: { gt: after } },
    })) as Usage[];
  }
}
