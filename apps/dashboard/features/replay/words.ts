import type { RoundTarget } from '#contracts';
import { phrases } from '#language';

export const results = phrases<NonNullable<RoundTarget['result']> | 'open'>({
  hit: { en: 'Hit', es: 'Acierto', it: 'Colpito' },
  lost: { en: 'Lost', es: 'Cero', it: 'Zero' },
  'no-target': { en: 'NO TARGET', es: 'PLATO NULO', it: 'NO TARGET' },
  unscored: { en: 'Not scored', es: 'No puntúa', it: 'Non conteggiato' },
  open: { en: 'Not decided', es: 'Sin decidir', it: 'Non deciso' },
});

export const targetWords = phrases({
  shot: {
    en: '{name}, target {number}, station {station}',
    es: '{name}, plato {number}, puesto {station}',
    it: '{name}, piattello {number}, pedana {station}',
  },
  shown: { en: 'Shown targets', es: 'Platos de muestra', it: 'Piattelli di prova' },
});
