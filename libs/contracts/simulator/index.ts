import { routesOf } from '../route.ts';

export const simulatorRoutes = routesOf('simulator', {});
