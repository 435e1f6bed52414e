import { phrases } from '#language';

export const titles = phrases({
  table: { en: 'Table of the day', es: 'Tabla del día', it: 'Tabella del giorno' },
  seals: { en: 'Check and seal', es: 'Comprobar y precintar', it: 'Controllo e sigilli' },
  editions: { en: 'Editions of tables', es: 'Ediciones de tablas', it: 'Edizioni delle tabelle' },
});
