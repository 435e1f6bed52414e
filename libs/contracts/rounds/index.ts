import { z } from 'zod';
import { routesOf } from '../route.ts';

export const Mode = z.enum(['monitor', 'control']);
export type Mode = z.infer<typeof Mode>;

export const roundFacts = {
  ModeChanged: z.object({ mode: Mode }),
  /** The life of one release command. It is never a fact before the command has left. */
  ReleaseChanged: z.object({
    commandId: z.string(),
    launcher: z.int(),
    station: z.int().nullable(),
    state: z.enum(['sent', 'confirmed', 'refused', 'expired']),
  }),
};

export const roundRoutes = routesOf('schedule', {});
