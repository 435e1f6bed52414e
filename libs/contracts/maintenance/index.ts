import { z } from 'zod';
import { routesOf } from '../route.ts';

export const maintenanceFacts = {
  LauncherLockedOut: z.object({ launcher: z.int(), reason: z.string() }),
  LockOutLifted: z.object({ launcher: z.int() }),
  /** Work was done on a launcher, so its seal and its speed when set no longer hold. */
  LauncherRepaired: z.object({ launcher: z.int(), parts: z.array(z.string()) }),
  /** Another machine, or none, now stands at this position. */
  MachinePlaced: z.object({
    launcher: z.int(),
    serial: z.string().nullable(),
    profile: z.string().nullable(),
  }),
};

export const maintenanceRoutes = routesOf('maintenance', {});
