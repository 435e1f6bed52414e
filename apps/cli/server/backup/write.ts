import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { create } from 'tar';
import { Refusal } from '#language';
import { version } from '../../../../package.json' with { type: 'json' };
import { appliedMigrations } from '../database.ts';
import { columnsOf, fileOf, FORMAT, MANIFEST, type Manifest, type Table } from './manifest.ts';

/** Which processes are running is no part of the record. */
const TABLES = `
  SELECT table_name::text AS name, array_agg(column_name::text ORDER BY ordinal_position) AS columns
  FROM information_schema.columns JOIN information_schema.tables USING (table_schema, table_name)
  WHERE table_schema = current_schema() AND table_type = 'BASE TABLE'
    AND table_name::text ~ '^[[:upper:]]' AND table_name <> 'Instance'
  GROUP BY 1 ORDER BY 1`;

/** Copies every table as it stood at one moment, while the services go on writing. */
async function copyTables(client: pg.PoolClient, folder: string): Promise<Manifest> {
  await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
  const createdAt = new Date().toISOString();
  const migrations = await appliedMigrations(client);
  if (migrations.length === 0) throw new Refusal('missing', 'The database holds no Fossat data to back up.');
  const tables: Table[] = [];
  for (const table of (await client.query<Omit<Table, 'rows'>>(TABLES)).rows) {
    const rows = client.query(copyTo(`COPY (SELECT ${columnsOf(table)} FROM "${table.name}") TO STDOUT`));
    await pipeline(rows, createGzip({ level: 3 }), fs.createWriteStream(path.join(folder, fileOf(table))));
    tables.push({ ...table, rows: rows.rowCount });
  }
  await client.query('COMMIT');
  return { format: FORMAT, fossat: version, createdAt, migrations, tables };
}

/** The file appears only once it is whole and on the disk. */
export async function writeBackup(client: pg.PoolClient, file: string): Promise<Manifest> {
  const draft = fs.mkdtempSync(`${file}.draft-`);
  try {
    const manifest = await copyTables(client, draft);
    fs.writeFileSync(path.join(draft, MANIFEST), JSON.stringify(manifest, null, 2));
    const archive = path.join(draft, 'archive');
    await pipeline(
      create({ cwd: draft, portable: true }, [MANIFEST, ...manifest.tables.map(fileOf)]),
      fs.createWriteStream(archive, { mode: 0o600, flush: true }),
    );
    fs.renameSync(archive, file);
    return manifest;
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
}
