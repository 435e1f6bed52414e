/** Text as it is compared: lower case, without accents or punctuation, one space between words. */
export const fold = (typed: string): string =>
  typed
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .replaceAll('ß', 'ss')
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim();

/** Folds a list written as `one, two words, three`. */
export const wordsOf = (list: string): string[] => list.split(',').map(fold);

const sized = (size: number, list: string): [string, number][] => wordsOf(list).map((unit) => [unit, size]);

export const METRES_IN = new Map([
  ...sized(1, 'm, mt, mts, metre, metres, meter, meters, metro, metros, metri'),
  ...sized(0.01, 'cm, centimetres, centimeters, centimetros, centimetri, zentimeter'),
  ...sized(0.001, 'mm, millimetres, millimeters, milimetros, millimetri, millimeter'),
  ...sized(0.3048, 'ft, foot, feet'),
  ...sized(0.9144, 'yd, yds, yard, yards'),
]);

export const DEGREES = new Set(
  wordsOf('deg, degree, degrees, grado, grados, grau, graus, gradi, degré, degrés, grad'),
);

export const isUnit = (word: string): boolean => METRES_IN.has(word) || DEGREES.has(word);

/** Negative is to the left. No letter means left in one language and right in another. */
export const SIDES = new Map([
  ...sized(
    -1,
    'l, left, i, iz, izq, izda, izqda, izquierda, izquierdo, e, esq, esquerra, esquerre, s, sx, sin, sinistra, sinistro, g, gauche, li, links',
  ),
  ...sized(
    1,
    'r, right, d, der, dch, dcha, derecha, derecho, dta, dreta, dret, dx, des, destra, destro, dr, droite, re, rechts',
  ),
  ...sized(
    0,
    'c, centre, center, central, straight, centro, recto, frente, recte, centrale, dritto, diritto, mitte, gerade, geradeaus',
  ),
]);

export const SMALL_WORDS = new Set(
  wordsOf(
    'a, à, al, at, the, to, of, in, en, la, el, le, de, del, di, da, der, des, du, bei, auf, nach, hacia, cap, verso, vers, ahead',
  ),
);
