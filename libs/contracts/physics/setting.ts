import { z } from 'zod';
import { InRange, listOf, text } from '../common.ts';
import { routesOf } from '../route.ts';
import { EditionId, Setting } from '../tables/editions.ts';
import { Point } from './flights.ts';

export const Site = z.object({
  altitudeM: z.number().min(-500).max(5000).describe('Used while no pressure is reported'),
  temperatureC: z.number().min(-60).max(70).describe('Used while no temperature is reported'),
  clay: text(60).describe('The make of clay in use; empty if unnamed. Each make is calibrated apart'),
});
export type Site = z.infer<typeof Site>;

export const TodaysAir = z.object({
  densityKgM3: z.number(),
  temperatureC: z.number(),
  temperatureMeasured: z.boolean(),
  pressureHpa: z.number(),
  pressureMeasured: z.boolean(),
  windMps: z.number().nullable().describe('null if no speed and direction are reported'),
  windFromDeg: z.number().nullable(),
});
export type TodaysAir = z.infer<typeof TodaysAir>;

export const SheetRow = Setting.extend({
  elevationDeg: z.number(),
  speedMps: z.number(),
  tension: z.number().describe("1 is the torque curve of the launcher's profile"),
  flightS: z.number(),
  heightUncertaintyM: z.number().describe('Either way, at 95 %'),
  distanceUncertaintyM: z.number(),
  testThrows: z.int().describe("How many refine this launcher's model"),
  changeFrom: z.string().nullable().describe('The table that the three changes start from'),
  angleChangeDeg: z.number().nullable(),
  elevationChangeDeg: z.number().nullable(),
  tensionChangePercent: z.number().nullable(),
  windHeightM: z.number().nullable().describe("What the present wind adds, at the table's angle"),
  windDistanceM: z.number().nullable(),
  straightWindHeightM: z.number().nullable().describe('The same with the launcher pointing straight out'),
  straightWindDistanceM: z.number().nullable(),
});
export type SheetRow = z.infer<typeof SheetRow>;

export const SettingSheet = listOf(SheetRow).extend({
  edition: z.string().nullable(),
  table: z.string().nullable(),
  air: TodaysAir,
  toleranceM: z.number().describe('Of the distance, either way'),
  paths: z.array(z.object({ launcher: z.int(), path: z.array(Point) })).describe('In still air'),
});
export type SettingSheet = z.infer<typeof SettingSheet>;

export const settingFacts = {
  SiteChanged: Site,
  /** The spring tension that a launcher throws at from now on; 1 is its profile's torque curve. */
  TensionChanged: z.object({ launcher: z.int(), tension: z.number() }),
};

export const settingRoutes = routesOf('physics', {
  getSite: {
    http: 'GET /ranges/:range/site',
    summary: "The range's altitude, usual temperature and clay, and the air that flights are computed in now",
    permission: 'view',
    input: InRange,
    output: Site.extend({ air: TodaysAir }),
  },
  setSite: {
    http: 'PUT /ranges/:range/site',
    summary: "Change the range's altitude, usual temperature or clay",
    permission: 'staff',
    input: InRange.extend(Site.partial().shape),
    output: Site.extend({ air: TodaysAir }),
  },
  getSettingSheet: {
    http: 'GET /ranges/:range/setting-sheet',
    summary: "How to set each launcher for a table in today's air; for the table in force if none is named",
    permission: 'view',
    input: InRange.extend({
      edition: EditionId.optional().describe('A built-in edition, as shipped'),
      table: text(20).optional(),
      settings: text(600)
        .optional()
        .describe('Any other table, as launcher,angle,height,distance with ; between launchers'),
    }),
    output: SettingSheet,
  },
});
