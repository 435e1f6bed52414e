import fs from 'node:fs';
import path from 'node:path';
import { Refusal } from '#language';
import { demandRoom } from './disk.ts';
import { runningPid, writePidFile } from './pid-file.ts';

const lockFile = (dir: string): string => path.join(dir, 'fossat.pid');

/** The process that is using a data folder, if one is. */
export const folderHolder = (dir: string): number | undefined => runningPid(lockFile(dir));

/** Creates a data folder if need be, and takes it for this process. Returns the way to give it back. */
export function claimFolder(dir: string): () => void {
  const release = (): void => fs.rmSync(lockFile(dir), { force: true });
  fs.mkdirSync(dir, { recursive: true, mode: 0o700 });
  demandRoom(dir);
  for (;;) {
    try {
      writePidFile(lockFile(dir), process.pid, 'wx');
      return release;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
    const holder = folderHolder(dir);
    if (holder) {
      throw new Refusal(
        'conflict',
        `The data folder {dir} is in use by another Fossat (process ${holder}): stop that one, or choose another folder with --data-dir.`,
        { dir },
      );
    }
    release();
  }
}
