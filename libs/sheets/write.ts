type Value = string | number | boolean | null;
type Rows = readonly (readonly Value[])[];

const MAX_XLSX_TEXT = 32_767;

async function csv(rows: Rows): Promise<Buffer> {
  const { stringify } = await import('csv-stringify/sync');
  const guarded = (value: Value): Value =>
    typeof value === 'string' && /^(\s*[=+\-@＝＋－＠]|[\t\r])/.test(value) ? `'${value}` : value;
  // The mark makes Excel read UTF-8. Quoting keeps a cell whole where the local separator is a semicolon.
  const options = {
    bom: true,
    record_delimiter: 'windows',
    quoted_match: /[;\t\r\n]/,
    cast: { boolean: String },
  } as const;
  return Buffer.from(
    stringify(
      rows.map((row) => row.map(guarded)),
      options,
    ),
  );
}

async function xlsx(rows: Rows): Promise<Buffer> {
  const { default: writeWorkbook } = await import('write-excel-file/node');
  const storable = (value: Value): Value => {
    if (typeof value === 'string')
      return value.replace(/[^\P{Cc}\t\n\r]|[\ufffe\uffff]/gu, '').slice(0, MAX_XLSX_TEXT);
    return typeof value === 'number' && !Number.isFinite(value) ? null : value;
  };
  const [headings = [], ...body] = rows.map((row) => row.map(storable));
  const width = (column: number): number =>
    Math.max(...rows.slice(0, 200).map((row) => String(row[column] ?? '').length));
  return writeWorkbook(
    [headings.map((value) => ({ value: String(value ?? ''), fontWeight: 'bold' as const })), ...body],
    {
      stickyRowsCount: 1,
      columns: headings.map((_, column) => ({ width: Math.min(60, Math.max(10, width(column) + 2)) })),
    },
  ).toBuffer();
}

/** Writes rows, the first being the headings. Text that looks like a formula stays text. */
export async function writeSheet(
  format: 'csv' | 'xlsx',
  rows: Rows,
): Promise<{ contentType: string; bytes: Buffer }> {
  return format === 'csv'
    ? { contentType: 'text/csv; charset=utf-8', bytes: await csv(rows) }
    : {
        contentType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
        bytes: await xlsx(rows),
      };
}
