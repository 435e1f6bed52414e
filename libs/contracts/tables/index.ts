import { choiceFacts, choiceRoutes } from './choice.ts';
import { editionFacts, editionRoutes } from './editions.ts';
import { sealFacts, sealRoutes } from './seals.ts';

export * from './choice.ts';
export * from './editions.ts';
export * from './seals.ts';

export const tableFacts = { ...editionFacts, ...choiceFacts, ...sealFacts };
export const tableRoutes = { ...editionRoutes, ...choiceRoutes, ...sealRoutes };
