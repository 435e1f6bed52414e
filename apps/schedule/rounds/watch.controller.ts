import { Controller } from '@nestjs/common';
import { Ctx, Payload } from '@nestjs/microservices';
import { OnDevice, OnFact, OnTick, Work, type Heard } from '#bus';
import type { Fact } from '#contracts';
import { Desks } from './desks.ts';
import { expireReleases, hearRefused, hearReleased } from './releases.ts';

/** What the desk learns from devices, the workshop and the clock. */
@Controller()
export class DeskWatchController {
  constructor(private readonly desks: Desks) {}

  @OnDevice('launcher', '*')
  launcher(@Payload() heard: Heard<'launcher'>, @Ctx() work: Work): void {
    const desk = this.desks.of(work);
    const { event } = heard;
    desk.contacts.hear(heard);
    if (event.type === 'released') hearReleased(desk, work, { ...heard, event });
    if (event.type === 'refused') hearRefused(desk, work, { ...heard, event });
  }

  @OnDevice('station', '*')
  station(@Payload() heard: Heard<'station'>, @Ctx() work: Work): void {
    this.desks.of(work).contacts.hear(heard);
  }

  @OnDevice('pit', 'status')
  door(@Payload() heard: Heard<'pit'>, @Ctx() work: Work): void {
    const desk = this.desks.of(work);
    const { doors } = desk.control;
    desk.contacts.hear(heard);
    if (!doors.includes(heard.number))
      desk.change(work, { doors: [...doors, heard.number].sort((a, b) => a - b) });
    // Someone may have closed the door behind them, so closing it does not resume the round.
    if (heard.event.doorOpen && desk.open && heard.at >= desk.open.openedAt) desk.stop(work, 'door');
    desk.announce(work);
  }

  @OnFact('LauncherLockedOut', 'LockOutLifted')
  lockOut(@Payload() { type, data }: Fact<'LauncherLockedOut' | 'LockOutLifted'>, @Ctx() work: Work): void {
    const desk = this.desks.of(work);
    const others = desk.control.lockedOut.filter((launcher) => launcher !== data.launcher);
    desk.change(work, { lockedOut: type === 'LockOutLifted' ? others : [...others, data.launcher] });
    if (type === 'LockOutLifted') desk.aimAfresh(work);
  }

  @OnTick()
  tick(@Ctx() work: Work): void {
    const desk = this.desks.of(work);
    expireReleases(desk, work);
    if (work.now >= (desk.open?.play.pausedUntil ?? Infinity)) desk.run(work, { type: 'ready' });
    desk.announce(work);
  }
}
