import type { Phrase } from '#language';

export const title: Phrase = { en: 'Simulator', es: 'Simulador', it: 'Simulatore' };
