import { phrases } from '#language';

export const rangeWords = phrases({
  range: { en: 'The range', es: 'El campo', it: 'Il campo' },
  lastFlight: { en: 'Last flight', es: 'Último vuelo', it: 'Ultimo volo' },
  noFlight: { en: 'No flight yet', es: 'Aún no hay vuelos', it: 'Ancora nessun volo' },
});
