import { Module } from '@nestjs/common';
import { TablesModule } from '../tables/index.ts';
import { ControlController } from './control.controller.ts';
import { Desks } from './desks.ts';
import { RoundHistoryController } from './history.controller.ts';
import { PlayController } from './play.controller.ts';
import { SquadController } from './squad.controller.ts';
import { Squads } from './squads.ts';
import { DeskWatchController } from './watch.controller.ts';

@Module({
  imports: [TablesModule],
  controllers: [
    DeskWatchController,
    ControlController,
    PlayController,
    SquadController,
    RoundHistoryController,
  ],
  providers: [Desks, Squads],
})
export class RoundsModule {}
