import type { Upload } from '#contracts';
import { type Language, phrases, Refusal } from '#language';
import { bodyOf, type Found, type Row } from './body.ts';
import { asTyped } from './cell.ts';
import type { Column } from './columns.ts';
import { type Grid, isBlank, type Value } from './grid.ts';
import { headingMatcher, type Match } from './headings.ts';
import { checkBytes, HEADING_ROWS } from './limits.ts';

export type { Row };

const text = phrases({
  empty: { en: 'The file is empty.', es: 'El archivo está vacío.', it: 'Il file è vuoto.' },
  oldExcel: {
    en: 'This is an old xls workbook, or one with a password. Save it as xlsx or CSV, without a password.',
    es: 'Es un libro xls antiguo o con contraseña. Guárdelo como xlsx o CSV, sin contraseña.',
    it: 'È una vecchia cartella xls o ha una password. Salvala come xlsx o CSV, senza password.',
  },
  noHeadings: {
    en: 'No row of headings was found. The file needs these columns: {columns}.',
    es: 'No se encontró la fila de encabezados. El archivo necesita estas columnas: {columns}.',
    it: 'Non è stata trovata la riga delle intestazioni. Il file richiede queste colonne: {columns}.',
  },
  missing: {
    en: 'Row {row} has the headings, but a column is missing: {columns}.',
    es: 'La fila {row} tiene los encabezados, pero falta una columna: {columns}.',
    it: 'La riga {row} ha le intestazioni, ma manca una colonna: {columns}.',
  },
  twice: {
    en: 'Row {row} has two columns for {columns}. Remove or rename one.',
    es: 'La fila {row} tiene dos columnas para {columns}. Quite una o cámbiele el nombre.',
    it: 'La riga {row} ha due colonne per {columns}. Togline una o rinominala.',
  },
  noRows: {
    en: 'The file has headings but no rows below them.',
    es: 'El archivo tiene encabezados, pero ninguna fila debajo.',
    it: 'Il file ha le intestazioni, ma nessuna riga sotto.',
  },
});

export interface Sheet<Key extends string> {
  /** At least one. A workbook gives the rows of every sheet that has the headings. */
  rows: Row<Key>[];
  /** The lines above the headings. */
  titles: string[];
  has: (key: Key) => boolean;
}

type Matcher<Key> = (row: Value[]) => Match<Key>;

/** The first row that has every required heading, or else the one that comes nearest. */
function headingsIn<Key>(rows: Value[][], match: Matcher<Key>): Match<Key> & { headingRow: number } {
  let best = { ...match([]), headingRow: 0 };
  for (const [headingRow, row] of rows.slice(0, HEADING_ROWS).entries()) {
    const each = match(row);
    // A title such as "Athlete list" can pass for a lone required heading, so a fuller row just below wins.
    if (best.missing.length === 0 && (best.places.size > 1 || headingRow > best.headingRow + 3)) break;
    const nearer = best.missing.length - each.missing.length || each.places.size - best.places.size;
    if (nearer > 0) best = { ...each, headingRow };
  }
  return best;
}

async function gridsOf<Key>(bytes: Buffer, match: Matcher<Key>): Promise<Grid[]> {
  const start = bytes.toString('hex', 0, 4);
  if (start === 'd0cf11e0') throw new Refusal('invalid', text.oldExcel);
  if (start === '504b0304') return (await import('./xlsx.ts')).readXlsx(bytes);
  return [(await import('./csv.ts')).readCsv(bytes, (rows) => headingsIn(rows, match).places.size)];
}

function named(columns: Column[]): Record<Language, string> {
  const list = (language: Language): string => columns.map(({ name }) => name[language]).join(', ');
  return { en: list('en'), es: list('es'), it: list('it') };
}

/** Reads a CSV, TSV or xlsx file, told apart by content, and finds the given columns by their headings. */
export async function readSheet<Key extends string>(
  file: Uint8Array | Upload,
  columns: Record<Key, Column>,
): Promise<Sheet<Key>> {
  const bytes = file instanceof Uint8Array ? Buffer.from(file) : Buffer.from(file.base64, 'base64');
  checkBytes(bytes.length);
  const match = headingMatcher(columns);
  const grids = (await gridsOf(bytes, match)).filter(({ rows }) => rows.some((row) => !row.every(isBlank)));
  const tried = grids
    .map((grid) => ({ grid, ...headingsIn(grid.rows, match) }))
    .sort((a, b) => a.missing.length - b.missing.length);
  const [best] = tried;
  if (!best) throw new Refusal('invalid', text.empty);
  if (best.missing.length > 0) {
    const phrase = best.places.size > 1 ? text.missing : text.noHeadings;
    const wanted = best.places.size > 1 ? best.missing : match([]).missing;
    throw new Refusal('invalid', phrase, { row: best.headingRow + 1, columns: named(wanted) });
  }
  const usable = tried.filter(({ missing }) => missing.length === 0);
  const rows = usable.flatMap(({ grid, headingRow, places, twice }) => {
    if (twice) throw new Refusal('invalid', text.twice, { row: headingRow + 1, columns: twice.name });
    const found: Found<Key> = { grid: usable.length > 1 ? grid : { ...grid, name: '' }, headingRow, places };
    return bodyOf(found, columns);
  });
  if (rows.length === 0) throw new Refusal('invalid', text.noRows);
  const titles = best.grid.rows
    .slice(0, best.headingRow)
    .map((row) => row.map(asTyped).filter(Boolean).join(' '));
  return { rows, titles: titles.filter(Boolean), has: (key) => usable.some(({ places }) => places.has(key)) };
}
