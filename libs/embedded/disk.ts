import fs from 'node:fs';
import { Refusal } from '#language';

const MB = 2 ** 20;
/** Below this the servers stop, while there is still room for them to stop in good order. */
const STOP_BELOW_MB = 48;
const START_ABOVE_MB = 96;

export function freeMegabytes(dir: string): number {
  const { bavail, bsize } = fs.statfsSync(dir);
  return Math.floor((bavail * bsize) / MB);
}

export const isNearlyFull = (dir: string): boolean => freeMegabytes(dir) < STOP_BELOW_MB;

export function demandRoom(dir: string): void {
  if (freeMegabytes(dir) >= START_ABOVE_MB) return;
  throw new Refusal(
    'unavailable',
    `The disk that holds {dir} is full: Fossat records nothing until ${START_ABOVE_MB} MB are free.`,
    { dir },
  );
}
