import { words, type Feature } from '../../kit/index.ts';
import { launcherWords } from './words.ts';

export const feature: Feature = {
  pages: [
    {
      path: 'launchers/:launcher',
      title: words.launcher,
      load: async () => (await import('./page.tsx')).LauncherPage,
    },
    {
      path: 'labels',
      title: launcherWords.labels,
      section: 'setup',
      order: 70,
      load: async () => (await import('./labels.tsx')).LabelsPage,
    },
  ],
};
