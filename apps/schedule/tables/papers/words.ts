import type { Setting, Tolerances } from '#contracts';
import { type Language, LOCALES, phrases, say } from '#language';
import type { PaperCell } from '#paper';
import {
  angleInWords,
  confirmationInWords,
  disputeInWords,
  type Edition,
  MEASURE_NAMES,
  MEASURES,
  STANDINGS,
  toleranceInWords,
} from '#rules/tables';

export const words = phrases({
  launcher: { en: 'Launcher', es: 'Máquina', it: 'Macchina' },
  required: { en: 'Required', es: 'Exigido', it: 'Richiesto' },
  referee: { en: 'Referee', es: 'Árbitro', it: 'Arbitro' },
  placeAndDate: { en: 'Place and date', es: 'Lugar y fecha', it: 'Luogo e data' },
  source: { en: 'Source', es: 'Fuente', it: 'Fonte' },
  standing: { en: 'Standing', es: 'Validez', it: 'Validità' },
  disputed: { en: 'Disputed', es: 'En duda', it: 'In dubbio' },
});

/** Whom a paper is for. */
export interface Reader {
  language: Language;
  timeZone: string;
}

export const written = (
  { language, timeZone }: Reader,
  at: string,
  style: Intl.DateTimeFormatOptions,
): string => new Date(at).toLocaleString(LOCALES[language], { timeZone, ...style });

export const measureHeadings = (language: Language): string[] =>
  MEASURES.map((measure) => MEASURE_NAMES[measure][language]);

export function settingCells(language: Language, { angleDeg, heightM, distanceM }: Setting): string[] {
  const metres = (value: number, minimumFractionDigits: number): string =>
    `${value.toLocaleString(LOCALES[language], { minimumFractionDigits })} m`;
  return [angleInWords(angleDeg)[language], metres(heightM, 2), metres(distanceM, 0)];
}

type Facts = [string, PaperCell][];

export type PrintedEdition = Edition & {
  confirmation?: { referee: string; reference: string; at: string } | null;
};

/** Where an edition comes from and how sure it is, with the disputed cells of one table or of all. */
export function provenanceOf(reader: Reader, edition: PrintedEdition, table?: string): Facts {
  const { language } = reader;
  const { confirmation } = edition;
  const standing = confirmation
    ? confirmationInWords(confirmation, written(reader, confirmation.at, { dateStyle: 'long' }))
    : STANDINGS[edition.standing];
  return [
    [words.source[language], edition.source[language]],
    [words.standing[language], standing[language]],
    ...edition.disputed
      .filter((cell) => table === undefined || cell.table === table)
      .map((cell): Facts[number] => [words.disputed[language], disputeInWords(cell)[language]]),
  ];
}

export const toleranceFacts = (language: Language, { discipline }: Edition, tolerances: Tolerances): Facts =>
  MEASURES.map((measure) => [
    MEASURE_NAMES[measure][language],
    say(language, toleranceInWords(discipline, measure, tolerances)),
  ]);
