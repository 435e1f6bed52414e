import type { Feature } from '../../kit/index.ts';

export const feature: Feature = {
  barePages: [{ path: '/scoreboard/:range', load: async () => (await import('./page.tsx')).ScoreboardPage }],
};
