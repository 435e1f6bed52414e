import type { Feature } from '../../kit/index.ts';
import { roleWords } from '../people/words.ts';

export const feature: Feature = {
  pages: [
    {
      path: 'operator',
      title: roleWords.operator,
      section: 'live',
      order: 1,
      load: async () => (await import('./operator.tsx')).OperatorHome,
    },
    {
      path: 'referee',
      title: roleWords.referee,
      section: 'live',
      order: 2,
      load: async () => (await import('./panelled.tsx')).RefereeHome,
    },
    {
      path: 'mechanic',
      title: roleWords.mechanic,
      section: 'live',
      order: 3,
      load: async () => (await import('./panelled.tsx')).MechanicHome,
    },
  ],
};
