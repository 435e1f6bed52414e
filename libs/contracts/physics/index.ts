import { calibrationFacts, calibrationRoutes } from './calibration.ts';
import { flightFacts, flightRoutes } from './flights.ts';
import { profileFacts, profileRoutes } from './profiles.ts';
import { settingFacts, settingRoutes } from './setting.ts';

export * from './calibration.ts';
export * from './flights.ts';
export * from './profiles.ts';
export * from './setting.ts';

export const physicsFacts = { ...flightFacts, ...settingFacts, ...calibrationFacts, ...profileFacts };
export const physicsRoutes = { ...flightRoutes, ...settingRoutes, ...calibrationRoutes, ...profileRoutes };
