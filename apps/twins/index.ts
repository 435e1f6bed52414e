import { Module } from '@nestjs/common';
import { AlarmController } from './alarm.controller.ts';
import { Alarms } from './alarms.ts';
import { DeviceController } from './device.controller.ts';
import { Devices } from './devices.ts';
import { LogController } from './log.controller.ts';
import { RebuildController } from './rebuild.controller.ts';
import { ThinningController } from './thinning.controller.ts';
import { TwinController } from './twin.controller.ts';

@Module({
  controllers: [
    DeviceController,
    TwinController,
    AlarmController,
    LogController,
    RebuildController,
    ThinningController,
  ],
  providers: [Devices, Alarms],
})
export class TwinsModule {}
