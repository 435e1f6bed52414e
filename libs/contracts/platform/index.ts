import { routesOf } from '../route.ts';

export const platformRoutes = routesOf('gateway', {});
