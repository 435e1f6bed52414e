import fs from 'node:fs';

const MAX_LOG_BYTES = 8 * 2 ** 20;
const TRIM_EVERY_MS = 60_000;

interface ServerLog {
  file: string;
  fd: number;
  /** Gives a way to read what is logged after this call. */
  fromNow: () => () => string;
  /** The line of some output that best explains why a server ended. */
  cause: (said: string) => string | undefined;
  close: () => void;
}

/** A server writes straight to its file, not to a pipe, so it can stop in good order without its parent. */
export function openServerLog(file: string): ServerLog {
  const fd = fs.openSync(file, 'a+', 0o600);
  const size = (): number => fs.fstatSync(fd).size;
  const trimming = setInterval(() => size() > MAX_LOG_BYTES && fs.ftruncateSync(fd), TRIM_EVERY_MS).unref();
  return {
    file,
    fd,
    fromNow() {
      let start = size();
      return () => {
        const end = size();
        if (end < start) start = 0;
        const bytes = Buffer.alloc(end - start);
        return bytes.toString('utf8', 0, fs.readSync(fd, bytes, 0, bytes.length, start));
      };
    },
    cause: (said) =>
      /(?:FATAL:|PANIC:|\[FTL\]) +(.+)/.exec(said)?.[1] ?? (said.trim().split('\n').at(-1) || undefined),
    close() {
      clearInterval(trimming);
      fs.closeSync(fd);
    },
  };
}
