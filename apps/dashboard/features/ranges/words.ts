import { phrases } from '#language';

export const setupWords = phrases({
  firstSteps: { en: 'First steps', es: 'Primeros pasos', it: 'Primi passi' },
  newRange: { en: 'New range', es: 'Nuevo campo', it: 'Nuovo campo' },
});
