import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { Option } from 'commander';
import { Refusal } from '#language';

const DEFAULT_FOLDER = 'fossat-data';

export const dataDirOption = (): Option =>
  new Option('--data-dir <dir>', 'the folder of the data').env('FOSSAT_DATA_DIR').default(DEFAULT_FOLDER);

export const dataFolder = (given?: string): string =>
  path.resolve(given ?? process.env.FOSSAT_DATA_DIR ?? DEFAULT_FOLDER);

/** Writes a file that only its owner can read, and that is whole even after a power cut. */
export function writePrivateJson(file: string, value: unknown): void {
  fs.writeFileSync(`${file}.new`, `${JSON.stringify(value, null, 2)}\n`, { mode: 0o600, flush: true });
  fs.renameSync(`${file}.new`, file);
}

interface Secrets {
  token: string;
  natsPassword: string;
  postgresPassword: string;
  /** The name on this installation's leases. */
  instance: string;
}

/** The secrets of a data folder, made at its first start. */
export function secretsOf(dir: string): Secrets {
  const file = path.join(dir, 'secrets.json');
  if (!fs.existsSync(file) && !fs.existsSync(path.join(dir, 'postgres'))) {
    const secret = (bytes = 24): string => randomBytes(bytes).toString('hex');
    fs.mkdirSync(dir, { recursive: true, mode: 0o700 });
    writePrivateJson(file, {
      token: secret(),
      natsPassword: secret(),
      postgresPassword: secret(),
      instance: `fossat-${secret(6)}`,
    } satisfies Secrets);
  }
  try {
    return JSON.parse(fs.readFileSync(file, 'utf8')) as Secrets;
  } catch {
    throw new Refusal(
      'invalid',
      "Cannot read {file}, which holds the database's password. Put it back, or restore a backup into a new folder.",
      { file },
    );
  }
}

const backupNote = (dir: string): string => path.join(dir, 'last-backup');

/** There is no folder when the database is external and each service runs on its own. */
export function noteBackup(dir: string): void {
  if (fs.existsSync(path.join(dir, 'secrets.json')))
    fs.writeFileSync(backupNote(dir), new Date().toISOString());
}

export const lastBackup = (dir: string): Date | undefined =>
  fs.existsSync(backupNote(dir)) ? new Date(fs.readFileSync(backupNote(dir), 'utf8')) : undefined;

const FILE_TROUBLE: Record<string, string> = {
  EACCES: 'this user has no permission',
  EPERM: 'this user has no permission',
  EROFS: 'its disk is read-only',
  ENOSPC: 'its disk is full',
  EDQUOT: 'its disk is full',
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'part of its path is not a folder',
  EEXIST: 'a file is in its place',
  EISDIR: 'it is a folder',
};

/** Throws what the file system said as one plain sentence, and any other error as it is. */
export function explainFileError(error: unknown): never {
  const { code = '', path: file = 'the file' } = error as NodeJS.ErrnoException;
  const cause = FILE_TROUBLE[code];
  throw cause ? new Refusal('invalid', 'Cannot use {file}: {cause}.', { file, cause }) : error;
}
