import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import type pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { extract } from 'tar';
import { z } from 'zod';
import { Refusal } from '#language';
import { migrate, shippedMigrations } from '#store';
import { appliedMigrations } from '../database.ts';
import { columnsOf, fileOf, FORMAT, MANIFEST, Manifest, type Table } from './manifest.ts';

const MAX_MANIFEST_BYTES = 2 ** 20;

/** Facts that were on the bus, and not yet with every service, are published again from their table. */
const RESEND_FACTS = `
  UPDATE "Lease" speaker SET published = LEAST(published, (
    SELECT min(coalesce((hearer."factsHeard" ->> speaker.service)::bigint, 0)) FROM "Lease" hearer
    WHERE hearer.range = speaker.range AND hearer.service <> speaker.service AND hearer."factStream" <> ''))`;

const damaged = (cause: string): Refusal =>
  new Refusal('invalid', 'This is not a Fossat backup, or it is damaged: {cause}. Nothing was restored.', {
    cause,
  });

const newer = (format: string): Refusal =>
  new Refusal(
    'conflict',
    'This backup was made by a newer Fossat (format {format}). Upgrade Fossat to restore it.',
    { format },
  );

function readManifest(folder: string): Manifest {
  let json: unknown;
  try {
    json = JSON.parse(fs.readFileSync(path.join(folder, MANIFEST), 'utf8'));
  } catch {
    throw damaged('it has no manifest');
  }
  const named = z.object({ format: z.string().regex(/^fossat-backup-\d{1,4}$/) }).safeParse(json).data;
  if (named && named.format !== FORMAT) throw newer(named.format);
  const manifest = Manifest.safeParse(json).data;
  if (!manifest) throw damaged('its manifest cannot be read');
  const known = shippedMigrations().map(({ name }) => name);
  const unknown = manifest.migrations.find((name) => !known.includes(name));
  if (unknown) throw newer(unknown);
  return manifest;
}

/** Unpacks a backup into a folder, and refuses one that this version cannot restore. */
export async function unpackBackup(file: string, folder: string): Promise<Manifest> {
  const filter = (name: string, entry: { type?: string; size: number }): boolean =>
    entry.type === 'File' &&
    (name === MANIFEST ? entry.size < MAX_MANIFEST_BYTES : /^\w+\.copy\.gz$/.test(name));
  await extract({ file, cwd: folder, strict: true, preserveOwner: false, filter }).catch(
    (error: NodeJS.ErrnoException) => {
      if (error.syscall) throw error;
      throw damaged('it cannot be unpacked');
    },
  );
  return readManifest(folder);
}

async function refuseUsed(pool: pg.Pool, manifest: Manifest): Promise<void> {
  const applied = await appliedMigrations(pool);
  const used =
    applied.some((name) => !manifest.migrations.includes(name)) ||
    (applied.length > 0 && (await pool.query('SELECT FROM "Range" LIMIT 1')).rowCount !== 0);
  if (!used) return;
  const advice = process.env.DATABASE_URL
    ? 'Name an empty database in DATABASE_URL'
    : 'Name a new folder with --data-dir';
  throw new Refusal('conflict', `There is already data here, and a restore never overwrites any. ${advice}.`);
}

async function loadTable(client: pg.PoolClient, table: Table, folder: string): Promise<void> {
  const file = path.join(folder, fileOf(table));
  if (!fs.existsSync(file)) throw damaged(`the table ${table.name} is missing`);
  try {
    await client.query(`TRUNCATE "${table.name}"`);
    const rows = client.query(copyFrom(`COPY "${table.name}" (${columnsOf(table)}) FROM STDIN`));
    await pipeline(fs.createReadStream(file), createGunzip(), rows);
    if (rows.rowCount !== table.rows) throw damaged(`the table ${table.name} lacks rows`);
  } catch (error) {
    // The codes of zlib, and PostgreSQL's for bad data, a broken constraint and an unknown name.
    const { code = '' } = error as NodeJS.ErrnoException;
    throw /^(Z_|22|23|42P01|42703)/.test(code) ? damaged(`the table ${table.name} cannot be read`) : error;
  }
}

/** Makes the tables as they were when the backup was made, fills them all or none, and brings them up to date. */
export async function loadBackup(pool: pg.Pool, manifest: Manifest, folder: string): Promise<void> {
  await refuseUsed(pool, manifest);
  await migrate(
    pool,
    shippedMigrations().filter(({ name }) => manifest.migrations.includes(name)),
  );
  const client = await pool.connect();
  try {
    await client.query('BEGIN');
    for (const table of manifest.tables) await loadTable(client, table, folder);
    await client.query('COMMIT');
  } finally {
    client.release(true);
  }
  await migrate(pool);
  await pool.query(RESEND_FACTS);
  await pool.query('ANALYZE');
}
