import type { Feature } from '../../kit/index.ts';
import { title } from './title.ts';

export const feature: Feature = {
  pages: [
    {
      path: 'simulator',
      title,
      section: 'live',
      order: 90,
      permission: 'staff',
      simulatedOnly: true,
      load: async () => (await import('./page.tsx')).SimulatorPage,
    },
  ],
};
