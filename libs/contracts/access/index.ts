import { peopleRoutes } from './people.ts';
import { rangeRoutes } from './ranges.ts';

export * from './people.ts';
export * from './ranges.ts';

export const accessRoutes = { ...rangeRoutes, ...peopleRoutes };
