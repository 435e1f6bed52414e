import type { Role } from '#contracts';
import { phrases } from '#language';

export const peopleWords = phrases({
  people: { en: 'People', es: 'Personas', it: 'Persone' },
  tokens: { en: 'Links and tokens', es: 'Enlaces y tokens', it: 'Link e token' },
  actions: { en: 'Who did what', es: 'Quién hizo qué', it: 'Chi ha fatto cosa' },
  role: { en: 'Role', es: 'Rol', it: 'Ruolo' },
  link: { en: 'Link', es: 'Enlace', it: 'Link' },
});

export const roleWords = phrases<Role>({
  administrator: { en: 'Administrator', es: 'Administrador', it: 'Amministratore' },
  operator: { en: 'Operator', es: 'Operador', it: 'Operatore' },
  referee: { en: 'Referee', es: 'Árbitro', it: 'Arbitro' },
  mechanic: { en: 'Mechanic', es: 'Mecánico', it: 'Meccanico' },
  viewer: { en: 'Viewer', es: 'Observador', it: 'Osservatore' },
  scoreboard: { en: 'Scoreboard', es: 'Marcador', it: 'Tabellone' },
});
