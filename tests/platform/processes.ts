import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

export const serverPids = (dataDir: string) =>
  ['nats', 'postgres'].map((name) => parseInt(fs.readFileSync(path.join(dataDir, `${name}.pid`), 'utf8')));

/** A zombie has ended, though it still has its id. */
export const isAlive = (pid: number) =>
  /^\s*[^Z\s]/.test(spawnSync('ps', ['-o', 'stat=', '-p', String(pid)]).stdout.toString());
