import { phrases } from '#language';

export const titles = phrases({
  sheet: { en: 'Setting sheet', es: 'Hoja de ajuste', it: 'Foglio di regolazione' },
  profiles: { en: 'Launcher profiles', es: 'Perfiles de máquina', it: 'Profili delle macchine' },
  site: { en: 'Site and clays', es: 'Lugar y platos', it: 'Luogo e piattelli' },
});

export const terms = phrases({
  elevation: { en: 'Elevation', es: 'Elevación', it: 'Elevazione' },
  speed: { en: 'Speed', es: 'Velocidad', it: 'Velocità' },
  tension: { en: 'Tension', es: 'Tensión', it: 'Tensione' },
  altitude: { en: 'Altitude', es: 'Altitud', it: 'Altitudine' },
  testThrow: { en: 'Test throw', es: 'Lanzamiento de prueba', it: 'Lancio di prova' },
  uncertainty: { en: 'Uncertainty', es: 'Incertidumbre', it: 'Incertezza' },
});
