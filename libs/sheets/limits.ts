import { MAX_UPLOAD_BYTES } from '#contracts';
import { phrases, Refusal } from '#language';

export const MAX_SHEET_BYTES = MAX_UPLOAD_BYTES;
const MAX_UNZIPPED_BYTES = 16 * 2 ** 20;
export const MAX_ROWS = 100_000;
const MAX_CELLS = 1_000_000;
export const MAX_CELL_LENGTH = 2000;
/** The headings are looked for in this many rows from the top. */
export const HEADING_ROWS = 100;

const text = phrases({
  bytes: {
    en: 'The file is too large: the limit is {limit} MB.',
    es: 'El archivo es demasiado grande: el límite es de {limit} MB.',
    it: 'Il file è troppo grande: il limite è {limit} MB.',
  },
  unzipped: {
    en: 'The workbook is too large: unpacked, the limit is {limit} MB. Save the one sheet as CSV.',
    es: 'El libro es demasiado grande: descomprimido, el límite es de {limit} MB. Guarde la hoja como CSV.',
    it: 'La cartella è troppo grande: decompressa, il limite è {limit} MB. Salva il foglio come CSV.',
  },
  cells: {
    en: 'The sheet is too large: the limit is {rows} rows and {cells} cells. Split it into several files.',
    es: 'La hoja es demasiado grande: el límite es de {rows} filas y {cells} celdas. Divídala en varios archivos.',
    it: 'Il foglio è troppo grande: il limite è {rows} righe e {cells} celle. Dividilo in più file.',
  },
});

export function checkBytes(bytes: number): void {
  if (bytes > MAX_SHEET_BYTES)
    throw new Refusal('too-large', text.bytes, { limit: MAX_SHEET_BYTES / 2 ** 20 });
}

export function checkUnzipped(bytes: number): void {
  if (bytes > MAX_UNZIPPED_BYTES)
    throw new Refusal('too-large', text.unzipped, { limit: MAX_UNZIPPED_BYTES / 2 ** 20 });
}

export function checkExtent(rows: number, cells: number): void {
  if (rows > MAX_ROWS || cells > MAX_CELLS)
    throw new Refusal('too-large', text.cells, { rows: MAX_ROWS, cells: MAX_CELLS });
}
