import { fill, type Phrase, phrases } from '#language';
import type { DisputedCell } from './edition.ts';

const text = phrases({
  right: { en: '{angle}° right', es: '{angle}° a la derecha', it: '{angle}° a destra' },
  left: { en: '{angle}° left', es: '{angle}° a la izquierda', it: '{angle}° a sinistra' },
  straight: { en: '0°', es: '0°', it: '0°' },
  disputed: {
    en: 'Table {table}, launcher {launcher}: a second copy has {angle}, and is probably correct.',
    es: 'Tabla {table}, máquina {launcher}: una segunda copia dice {angle}, y probablemente acierta.',
    it: 'Tabella {table}, macchina {launcher}: una seconda copia riporta {angle}, ed è probabilmente corretta.',
  },
});

export const STANDINGS = phrases({
  printed: {
    en: 'As printed in the rules',
    es: 'Tal como figura en las reglas',
    it: 'Come stampata nelle regole',
  },
  unconfirmed: { en: 'Unconfirmed', es: 'Sin confirmar', it: 'Non confermata' },
});

export const angleInWords = (angleDeg: number): Phrase =>
  angleDeg === 0 ? text.straight : fill(angleDeg > 0 ? text.right : text.left, { angle: Math.abs(angleDeg) });

export const disputeInWords = ({ table, launcher, otherAngleDeg }: DisputedCell): Phrase =>
  fill(text.disputed, { table, launcher, angle: angleInWords(otherAngleDeg) });
