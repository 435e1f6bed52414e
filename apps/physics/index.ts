import { Module } from '@nestjs/common';
import { CalibrationController } from './calibration.controller.ts';
import { FlightController } from './flight.controller.ts';
import { Pits } from './pits.ts';
import { ProfileController } from './profile.controller.ts';
import { SettingController } from './setting.controller.ts';
import { SiteController } from './site.controller.ts';

@Module({
  controllers: [
    FlightController,
    SettingController,
    SiteController,
    CalibrationController,
    ProfileController,
  ],
  providers: [Pits],
})
export class PhysicsModule {}
