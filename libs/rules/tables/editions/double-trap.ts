import type { Edition } from '../edition.ts';

export const DOUBLE_TRAP: Edition = {
  id: 'double-trap',
  version: 1,
  discipline: 'double-trap',
  standing: 'unconfirmed',
  name: { en: 'Double Trap', es: 'Doble Trap', it: 'Double Trap' },
  source: {
    en: 'Club guides. The older ISSF rules confirm only that launchers 7, 8 and 9 are used.',
    es: 'Guías de clubes. Las reglas anteriores de la ISSF solo confirman que se usan las máquinas 7, 8 y 9.',
    it: 'Guide di società. Le regole ISSF precedenti confermano solo che si usano le macchine 7, 8 e 9.',
  },
  disputed: [],
  tables: [
    {
      name: 'I',
      settings: [
        { launcher: 7, angleDeg: -5, heightM: 3, distanceM: 55 },
        { launcher: 8, angleDeg: 0, heightM: 3.5, distanceM: 55 },
        { launcher: 9, angleDeg: 5, heightM: 3, distanceM: 55 },
      ],
    },
  ],
};
