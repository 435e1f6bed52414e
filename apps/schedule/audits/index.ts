import { Module } from '@nestjs/common';
import { FollowController } from './follow.controller.ts';
import { Follower } from './follower.ts';
import { LayoutController } from './layout.controller.ts';
import { ThrowAudits } from './throw-audits.ts';
import { ThrowController } from './throw.controller.ts';

@Module({
  controllers: [ThrowController, FollowController, LayoutController],
  providers: [ThrowAudits, Follower],
})
export class AuditsModule {}
