import fs from 'node:fs';
import path from 'node:path';
import { demandRoom, freeMegabytes } from '#embedded';
import { lastBackup, secretsOf } from '../data-folder.ts';
import { type Check, check, ok, warning } from './check.ts';

const LOW_MB = 2048;
const BACKUP_WITHIN_DAYS = 7;

function folder(dir: string) {
  fs.accessSync(dir, fs.constants.R_OK | fs.constants.W_OK);
  if (fs.existsSync(path.join(dir, 'postgres'))) secretsOf(dir);
  const open = ['secrets.json', 'runtime.json', 'nats.conf']
    .map((name) => path.join(dir, name))
    .find((file) => (fs.statSync(file, { throwIfNoEntry: false })?.mode ?? 0) & 0o077);
  return open ? warning(`Other users can read ${open}. Close it with chmod 600.`) : ok(dir);
}

function disk(dir: string) {
  demandRoom(dir);
  const free = freeMegabytes(dir);
  return free < LOW_MB
    ? warning(`Only ${free} MB are free. Make room soon.`)
    : ok(`${Math.floor(free / 1024)} GB free`);
}

function backup(dir: string) {
  const made = lastBackup(dir);
  if (!made) return warning('None has been made. Run "fossat backup" with a folder on another disk.');
  const days = Math.floor((Date.now() - made.getTime()) / 86_400_000);
  return days < BACKUP_WITHIN_DAYS
    ? ok(`Made ${made.toISOString()}`)
    : warning(`The last is ${days} days old. Run "fossat backup".`);
}

export async function checkFolder(dir: string): Promise<Check[]> {
  if (!fs.existsSync(dir)) {
    return [
      {
        name: 'Data folder',
        ...warning(`${dir} does not exist. "fossat start" makes it; --data-dir names another.`),
      },
    ];
  }
  return [
    await check('Data folder', () => folder(dir)),
    await check('Disk', () => disk(dir)),
    await check('Backup', () => backup(dir)),
  ];
}
