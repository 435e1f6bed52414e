import { spawnSync } from 'node:child_process';
import fs from 'node:fs';

/**
 * When a process began, or undefined if it is not running. Ids are reused, above all after a power cut,
 * so an id alone never shows that a process is the one that was recorded.
 */
function birthOf(pid: number): string | undefined {
  try {
    if (process.platform === 'linux') {
      const stat = fs.readFileSync(`/proc/${pid}/stat`, 'utf8');
      const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
      const boot = fs.readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim();
      // A zombie holds its port and its files until its last thread has gone.
      const ended = fields[0] === 'Z' && fields[17] === '1';
      return ended ? undefined : `boot:${boot}:${fields[19]}`;
    }
    return (
      spawnSync('ps', ['-o', 'lstart=', '-p', String(pid)])
        .stdout.toString()
        .trim() || undefined
    );
  } catch {
    return undefined;
  }
}

/** The first line is the id, as in any pid file; the second says when the process began. */
export function writePidFile(file: string, pid: number, flag: 'w' | 'wx' = 'w'): void {
  fs.writeFileSync(file, `${pid}\n${birthOf(pid) ?? 'ended'}\n`, { flag });
}

/** The process that a pid file records, if that very process still runs. */
export function runningPid(file: string): number | undefined {
  if (!fs.existsSync(file)) return undefined;
  const [pid, birth] = fs.readFileSync(file, 'utf8').split('\n');
  return birth && birthOf(Number(pid)) === birth ? Number(pid) : undefined;
}
