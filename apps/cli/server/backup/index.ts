import fs from 'node:fs';
import path from 'node:path';
import { claimFolder } from '#embedded';
import { Refusal } from '#language';
import { dataFolder, noteBackup } from '../data-folder.ts';
import { openPool, startDatabase } from '../database.ts';
import type { Lifetime } from '../lifetime.ts';
import { findRuntime } from '../runtime.ts';
import { rowsIn } from './manifest.ts';
import { loadBackup, unpackBackup } from './read.ts';
import { writeBackup } from './write.ts';

export interface Backup {
  file: string;
  dataDir: string;
  createdAt: string;
  rows: number;
}

function targetFile(given = '.'): string {
  const isFolder = given.endsWith(path.sep) || fs.statSync(given, { throwIfNoEntry: false })?.isDirectory();
  const stamp = new Date().toISOString().replace(/:|\.\d+/g, '');
  const file = isFolder ? path.resolve(given, `fossat-${stamp}.tar`) : path.resolve(given);
  // Never made here: a missing folder may be a drive that is not plugged in.
  fs.accessSync(path.dirname(file), fs.constants.W_OK);
  if (fs.existsSync(file))
    throw new Refusal('conflict', '{file} already exists: choose another name.', { file });
  return file;
}

/** The database of a Fossat that is not running. */
function wakeDatabase(dir: string, life: Lifetime): Promise<string> {
  if (!process.env.DATABASE_URL) {
    if (!fs.existsSync(path.join(dir, 'postgres'))) {
      throw new Refusal('missing', 'There is no Fossat data in {dir}. Name its folder with --data-dir.', {
        dir,
      });
    }
    life.atEnd(claimFolder(dir));
  }
  return startDatabase(dir, life);
}

export async function backUp(
  target: string | undefined,
  dataDir: string,
  life: Lifetime,
): Promise<Backup & { demo: boolean }> {
  const file = targetFile(target);
  const dir = dataFolder(dataDir);
  const running = findRuntime(dir);
  const pool = await openPool(running?.database ?? (await wakeDatabase(dir, life)), life);
  const client = await pool.connect();
  life.atEnd(() => client.release(true));
  const manifest = await writeBackup(client, file);
  const demo = running?.demo ?? false;
  if (!demo) noteBackup(dir);
  return { file, dataDir: dir, createdAt: manifest.createdAt, rows: rowsIn(manifest), demo };
}

export async function restore(file: string, dataDir: string, life: Lifetime): Promise<Backup> {
  if (!fs.statSync(file).isFile())
    throw new Refusal('invalid', 'Cannot read {file}: it is not a file.', { file });
  const dir = dataFolder(dataDir);
  life.atEnd(claimFolder(dir));
  const unpacked = path.join(dir, 'restoring');
  const clear = (): void => fs.rmSync(unpacked, { recursive: true, force: true });
  clear();
  fs.mkdirSync(unpacked, { mode: 0o700 });
  life.atEnd(clear);
  const manifest = await unpackBackup(file, unpacked);
  await loadBackup(await openPool(await startDatabase(dir, life), life), manifest, unpacked);
  return { file: path.resolve(file), dataDir: dir, createdAt: manifest.createdAt, rows: rowsIn(manifest) };
}
