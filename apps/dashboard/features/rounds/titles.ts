import { phrases } from '#language';

export const titles = phrases({
  console: { en: "Referee's console", es: 'Consola del árbitro', it: "Console dell'arbitro" },
  squads: { en: 'Squads', es: 'Escuadras', it: 'Batterie' },
  rounds: { en: 'Rounds', es: 'Series', it: 'Serie' },
  round: { en: 'Round', es: 'Serie', it: 'Serie' },
});
