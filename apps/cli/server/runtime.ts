import fs from 'node:fs';
import path from 'node:path';
import { folderHolder } from '#embedded';
import { Refusal } from '#language';
import { dataFolder, explainFileError, writePrivateJson } from './data-folder.ts';

export interface Login {
  url: string;
  user: string;
  pass: string;
}

/** How the owner's commands reach a running Fossat. */
export interface RuntimeFile {
  url: string;
  token: string;
  nats: Login;
  mqtt: Login;
  database: string;
  /** Where the servers listen. */
  host: string;
  /** What to trust the servers' certificate by, if not the system's authorities. */
  caFile?: string | undefined;
  demo: boolean;
  pid: number;
}

const runtimeFile = (dir: string): string => path.join(dir, 'runtime.json');

export const writeRuntime = (dir: string, runtime: RuntimeFile): void =>
  writePrivateJson(runtimeFile(dir), runtime);

export const removeRuntime = (dir: string): void => fs.rmSync(runtimeFile(dir), { force: true });

/** Undefined unless a Fossat is ready in this folder. A killed one leaves its file behind. */
export function findRuntime(dir: string): RuntimeFile | undefined {
  try {
    const runtime = JSON.parse(fs.readFileSync(runtimeFile(dir), 'utf8')) as RuntimeFile;
    return runtime.pid === folderHolder(dir) ? runtime : undefined;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ENOENT' ? undefined : explainFileError(error);
  }
}

export function readRuntime(dataDir?: string): RuntimeFile {
  const dir = dataFolder(dataDir);
  const runtime = findRuntime(dir);
  if (runtime) return runtime;
  throw new Refusal(
    'unavailable',
    'Fossat is not running on {dir}. Start it with "fossat start", or name its folder with --data-dir.',
    { dir },
  );
}
