import type { Discipline, Setting, Tolerances } from '#contracts';
import { fill, type Phrase, phrases } from '#language';
import type { DisputedCell, Edition } from './edition.ts';
import { basisOf, type Measure, type ToleranceBasis } from './tolerances.ts';

const text = phrases({
  right: { en: '{angle}° right', es: '{angle}° derecha', it: '{angle}° destra' },
  left: { en: '{angle}° left', es: '{angle}° izquierda', it: '{angle}° sinistra' },
  straight: { en: '0°', es: '0°', it: '0°' },
  metres: { en: '{value} m', es: '{value} m', it: '{value} m' },
  degrees: { en: '{value}°', es: '{value}°', it: '{value}°' },
  version: {
    en: '{name}, version {version}',
    es: '{name}, versión {version}',
    it: '{name}, versione {version}',
  },
  table: {
    en: 'Table {table} of {edition}',
    es: 'Tabla {table} de {edition}',
    it: 'Tabella {table} di {edition}',
  },
  tolerance: { en: '± {amount} ({basis})', es: '± {amount} ({basis})', it: '± {amount} ({basis})' },
  setting: {
    en: '{angle} · {height} m · {distance} m',
    es: '{angle} · {height} m · {distance} m',
    it: '{angle} · {height} m · {distance} m',
  },
  confirmation: {
    en: '{referee} compared it on {day} with: {reference}',
    es: '{referee} la cotejó el {day} con: {reference}',
    it: "{referee} l'ha confrontata il {day} con: {reference}",
  },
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
  confirmed: {
    en: 'Confirmed by a referee',
    es: 'Confirmada por un árbitro',
    it: 'Confermata da un arbitro',
  },
});

export const angleInWords = (angleDeg: number): Phrase =>
  angleDeg === 0 ? text.straight : fill(angleDeg > 0 ? text.right : text.left, { angle: Math.abs(angleDeg) });

export const disputeInWords = ({ table, launcher, otherAngleDeg }: DisputedCell): Phrase =>
  fill(text.disputed, { table, launcher, angle: angleInWords(otherAngleDeg) });

export const MEASURE_NAMES = phrases<Measure>({
  angleDeg: { en: 'Angle', es: 'Ángulo', it: 'Angolo' },
  heightM: { en: 'Height at 10 m', es: 'Altura a 10 m', it: 'Altezza a 10 m' },
  distanceM: { en: 'Distance', es: 'Distancia', it: 'Distanza' },
});

const TOLERANCE_BASES = phrases<ToleranceBasis>({
  issf: { en: 'ISSF rule', es: 'regla de la ISSF', it: 'regola ISSF' },
  dsb: {
    en: "German federation's rule",
    es: 'regla de la federación alemana',
    it: 'regola della federazione tedesca',
  },
  inferred: {
    en: "inferred from the German federation's rules",
    es: 'deducida de las reglas de la federación alemana',
    it: 'dedotta dalle regole della federazione tedesca',
  },
  house: {
    en: 'house value, not a rule',
    es: 'valor propio, no una regla',
    it: 'valore interno, non una regola',
  },
});

/** A difference or a tolerance, which has no side. */
export const amountInWords = (measure: Measure, value: number): Phrase =>
  fill(measure === 'angleDeg' ? text.degrees : text.metres, { value });

export const valueInWords = (measure: Measure, value: number): Phrase =>
  measure === 'angleDeg' ? angleInWords(value) : amountInWords(measure, value);

type Named = Pick<Edition, 'name' | 'version'>;

export const editionInWords = ({ name, version }: Named): Phrase =>
  version === 1 ? name : fill(text.version, { name, version });

export const tableInWords = (edition: Named, table: string): Phrase =>
  fill(text.table, { table, edition: editionInWords(edition) });

export const settingInWords = ({ angleDeg, heightM, distanceM }: Setting): Phrase =>
  fill(text.setting, { angle: angleInWords(angleDeg), height: heightM, distance: distanceM });

/** A tolerance and where it comes from. */
export const toleranceInWords = (discipline: Discipline, measure: Measure, tolerances: Tolerances): Phrase =>
  fill(text.tolerance, {
    amount: amountInWords(measure, tolerances[measure]),
    basis: TOLERANCE_BASES[basisOf(discipline, measure, tolerances)],
  });

export const confirmationInWords = (
  { referee, reference }: { referee: string; reference: string },
  day: string,
): Phrase => fill(text.confirmation, { referee, reference, day });

/** The order in which a launcher is set, from the ISSF training manual of 2026. */
export const SETTING_ORDER = phrases({
  level: {
    en: '1. Turn the angle to zero and level the flight.',
    es: '1. Ponga el ángulo a cero y nivele el vuelo.',
    it: "1. Portare l'angolo a zero e livellare il volo.",
  },
  carry: {
    en: '2. Set height and distance together.',
    es: '2. Ajuste a la vez la altura y la distancia.',
    it: '2. Regolare insieme altezza e distanza.',
  },
  angle: { en: '3. Set the angle.', es: '3. Ajuste el ángulo.', it: "3. Regolare l'angolo." },
});
