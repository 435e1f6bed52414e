import { phrases, type Phrase } from '#language';

const NAMES: Record<string, Phrase> = phrases({
  spring: { en: 'Main spring', es: 'Muelle principal', it: 'Molla principale' },
  'arm-rubber': { en: 'Arm rubber', es: 'Goma del brazo', it: 'Gomma del braccio' },
  lubrication: { en: 'Cleaning and greasing', es: 'Limpieza y engrase', it: 'Pulizia e ingrassaggio' },
  'launch-plate': { en: 'Launch plate', es: 'Placa de lanzamiento', it: 'Piastra di lancio' },
  'clay-separator': { en: 'Clay separator', es: 'Separador de platos', it: 'Separatore dei piattelli' },
  'trigger-actuator': { en: 'Trigger actuator', es: 'Actuador de disparo', it: 'Attuatore di sgancio' },
  'one-way-bearing': {
    en: 'One-way bearing',
    es: 'Rodamiento unidireccional',
    it: 'Cuscinetto unidirezionale',
  },
  'upper-bearing': { en: 'Upper bearing', es: 'Rodamiento superior', it: 'Cuscinetto superiore' },
  'lower-bearing': { en: 'Lower bearing', es: 'Rodamiento inferior', it: 'Cuscinetto inferiore' },
  'connecting-rod': { en: 'Connecting rod', es: 'Biela', it: 'Biella' },
  'cocking-wheel': { en: 'Cocking wheel', es: 'Rueda de armado', it: 'Ruota di riarmo' },
  'cocking-track': { en: 'Cocking track', es: 'Pista de armado', it: 'Pista di riarmo' },
  gearmotor: { en: 'Gearmotor', es: 'Motorreductor', it: 'Motoriduttore' },
  tensioner: { en: 'Tensioner', es: 'Tensor', it: 'Tenditore' },
  arm: { en: 'Arm', es: 'Brazo', it: 'Braccio' },
  'arm-hub': { en: 'Arm hub', es: 'Cubo del brazo', it: 'Mozzo del braccio' },
  'arm-shaft': { en: 'Arm shaft', es: 'Eje del brazo', it: 'Albero del braccio' },
  'arm-bolts': { en: 'Arm bolts', es: 'Tornillos del brazo', it: 'Bulloni del braccio' },
  spline: { en: 'Spline', es: 'Estriado', it: 'Scanalato' },
  'press-fit': {
    en: 'Shaft-to-crank press fit',
    es: 'Ajuste a presión de eje y manivela',
    it: 'Calettamento tra albero e manovella',
  },
  crank: { en: 'Crank', es: 'Manivela', it: 'Manovella' },
  'crank-pin': { en: 'Crank pin', es: 'Muñequilla', it: 'Perno di manovella' },
});

/** What a person typed reads the same in every language. */
export const typed = (text: string): Phrase => ({ en: text, es: text, it: text });

/** The reference launcher's parts and joints have names; any other goes by what its profile calls it. */
export const nameOf = (id: string): Phrase => (Object.hasOwn(NAMES, id) && NAMES[id]) || typed(id);
