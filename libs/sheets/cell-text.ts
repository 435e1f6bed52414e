import { phrases } from '#language';

export const text = phrases({
  at: {
    en: 'Row {row}, {column}: {cause}',
    es: 'Fila {row}, {column}: {cause}',
    it: 'Riga {row}, {column}: {cause}',
  },
  empty: { en: 'the cell is empty.', es: 'la celda está vacía.', it: 'la cella è vuota.' },
  long: {
    en: 'the text is longer than {max} characters.',
    es: 'el texto tiene más de {max} caracteres.',
    it: 'il testo supera i {max} caratteri.',
  },
  number: {
    en: '"{typed}" is not a number.',
    es: '"{typed}" no es un número.',
    it: '"{typed}" non è un numero.',
  },
  whole: {
    en: '"{typed}" is not a whole number from {min} to {max}.',
    es: '"{typed}" no es un número entero de {min} a {max}.',
    it: '"{typed}" non è un numero intero da {min} a {max}.',
  },
  thousands: {
    en: '"{typed}" may have decimals or thousands. Write it without a thousands separator.',
    es: '"{typed}" puede tener decimales o millares. Escríbalo sin separador de millares.',
    it: '"{typed}" può avere decimali o migliaia. Scrivilo senza separatore delle migliaia.',
  },
  length: {
    en: '"{typed}" is not a length. Write it like 2.45 or 2.45 m.',
    es: '"{typed}" no es una longitud. Escríbala como 2,45 o 2,45 m.',
    it: '"{typed}" non è una lunghezza. Scrivila come 2,45 o 2,45 m.',
  },
  unit: {
    en: '"{typed}" is not a unit of length, such as m or cm.',
    es: '"{typed}" no es una unidad de longitud, como m o cm.',
    it: '"{typed}" non è un’unità di lunghezza, come m o cm.',
  },
  direction: {
    en: '"{typed}" is not a direction. Write it like 25 right, 25 left or -25.',
    es: '"{typed}" no es una dirección. Escríbala como 25 derecha, 25 izquierda o -25.',
    it: '"{typed}" non è una direzione. Scrivila come 25 destra, 25 sinistra o -25.',
  },
  contradiction: {
    en: 'in "{typed}" the number and the side disagree. Negative is to the left.',
    es: 'en "{typed}" el número y el lado no concuerdan. Negativo es a la izquierda.',
    it: 'in "{typed}" il numero e il lato non concordano. Negativo è a sinistra.',
  },
  date: {
    en: '"{typed}" is not a date. Write it like 2026-06-14.',
    es: '"{typed}" no es una fecha. Escríbala como 2026-06-14.',
    it: '"{typed}" non è una data. Scrivila come 2026-06-14.',
  },
  dateOrder: {
    en: '"{typed}" may be {one} or {other}. Write it in that form.',
    es: '"{typed}" puede ser {one} o {other}. Escríbala de esa forma.',
    it: '"{typed}" può essere {one} o {other}. Scrivila in questa forma.',
  },
  choice: {
    en: '"{typed}" is not one of: {choices}.',
    es: '"{typed}" no es ninguno de: {choices}.',
    it: '"{typed}" non è uno di: {choices}.',
  },
});
