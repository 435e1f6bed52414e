import { phrases } from '#language';

export const viewNames = phrases({
  plan: { en: 'From above', es: 'Desde arriba', it: 'Dall’alto' },
  side: { en: 'From the side', es: 'De lado', it: 'Di lato' },
  athlete: { en: 'From station {station}', es: 'Desde el puesto {station}', it: 'Dalla pedana {station}' },
});
