import { routesOf } from '../route.ts';

export const auditFacts = {};

export const auditRoutes = routesOf('schedule', {});
