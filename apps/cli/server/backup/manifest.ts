import { z } from 'zod';

export const MANIFEST = 'manifest.json';
export const FORMAT = 'fossat-backup-1';

const Name = z.string().regex(/^\w{1,63}$/);

/** A backup is a tar file of this manifest and, for each table, its rows in PostgreSQL's COPY text, gzipped. */
export const Manifest = z.object({
  format: z.literal(FORMAT),
  fossat: z.string(),
  createdAt: z.iso.datetime(),
  /** What made the tables, oldest first. */
  migrations: z.array(z.string()).min(1),
  tables: z.array(z.object({ name: Name, columns: z.array(Name).min(1), rows: z.int() })),
});
export type Manifest = z.infer<typeof Manifest>;
export type Table = Manifest['tables'][number];

export const fileOf = (table: Pick<Table, 'name'>): string => `${table.name}.copy.gz`;

export const columnsOf = (table: Pick<Table, 'columns'>): string => `"${table.columns.join('", "')}"`;

export const rowsIn = ({ tables }: Manifest): number => tables.reduce((sum, { rows }) => sum + rows, 0);
