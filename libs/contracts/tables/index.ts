import { z } from 'zod';
import { routesOf } from '../route.ts';

export const Setting = z.object({
  launcher: z.int(),
  angleDeg: z.number(),
  heightM: z.number(),
  distanceM: z.number(),
});
export type Setting = z.infer<typeof Setting>;

const tableName = { edition: z.string(), version: z.int(), table: z.string() };

export const tableFacts = {
  /** The table now in force. Launchers are numbered as they stand on this range. */
  TableSet: z.object({ ...tableName, settings: z.array(Setting) }),
  /** A referee has sealed these launchers, at these measured values. */
  TableSealed: z.object({ ...tableName, referee: z.string(), measured: z.array(Setting) }),
  /** A launcher needs a new check. */
  SealVoided: z.object({ launcher: z.int(), cause: z.string() }),
};

export const tableRoutes = routesOf('schedule', {});
