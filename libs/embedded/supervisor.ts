import { type ChildProcess, spawn, type SpawnOptions } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal } from '#language';
import { demandRoom, isNearlyFull } from './disk.ts';
import { runningPid, writePidFile } from './pid-file.ts';
import { openServerLog } from './server-log.ts';

const PATIENCE_MS = 30_000;
const MAX_RETRY_MS = 2_000;
const WATCH_EVERY_MS = 1_000;

export interface Supervision {
  /** The folder that holds the server's data, `NAME.pid` and `NAME.log`. */
  dir: string;
  /** Told of slow steps, and of a server that stops and comes back. */
  report?: (message: string) => void;
}

interface Program extends Supervision {
  name: 'nats' | 'postgres';
  title: string;
  command: string;
  args: string[];
  options: SpawnOptions;
  /** Runs before every start, once no earlier server is alive. */
  prepare?: () => void;
  /** `said` is what the server has logged since it was started. */
  isReady: (said: string) => boolean;
  /** What the server logs when it lives on but has given up working. */
  givenUp?: RegExp;
}

interface Supervised {
  /** Sends a signal, and gives a way to read what the server logs from then on. */
  signal: (signal: NodeJS.Signals) => () => string;
  stop: () => Promise<void>;
}

/** Ends the server that a pid file records. SIGINT is the orderly stop of both NATS and PostgreSQL. */
export async function endServer(dir: string, name: Program['name']): Promise<void> {
  const pidFile = path.join(dir, `${name}.pid`);
  for (const signal of ['SIGINT', 'SIGKILL']) {
    const pid = runningPid(pidFile);
    try {
      if (pid) process.kill(pid, signal);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
    }
    for (let waited = 0; waited < PATIENCE_MS && runningPid(pidFile); waited += 20) await sleep(20);
  }
  fs.rmSync(pidFile, { force: true });
}

/** Ends the servers that a killed Fossat left running in a folder, which frees their ports. */
export async function endLeftServers(dir: string): Promise<void> {
  await Promise.all([endServer(dir, 'nats'), endServer(dir, 'postgres')]);
}

/** Stops a server even if this process is killed: the shell's input closes when this process ends. */
function tether(server: ChildProcess): void {
  const watch = spawn('/bin/sh', ['-c', 'read _; kill -s INT "$0"', String(server.pid)], {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
  });
  // Without a shell, the next start ends the server instead.
  watch.on('error', () => undefined);
  server.once('exit', () => watch.kill('SIGKILL'));
}

/** Starts a server, waits until it is ready, and starts it again whenever it dies. A full disk pauses it. */
export async function supervise(program: Program): Promise<Supervised> {
  const { dir, name, title, report } = program;
  const log = openServerLog(path.join(dir, `${name}.log`));
  const stopping = new AbortController();
  let child: ChildProcess | undefined;
  let watching: NodeJS.Timeout | undefined;
  let reviving = Promise.resolve();

  async function launch(): Promise<void> {
    demandRoom(dir);
    program.prepare?.();
    const said = log.fromNow();
    // In a group of its own, so that Ctrl-C reaches it only after the services have finished with it.
    const server = spawn(program.command, program.args, {
      ...program.options,
      stdio: ['ignore', log.fd, log.fd],
      detached: true,
    });
    child = server;
    let failure: string | undefined;
    server.once('error', (error) => (failure = error.message));
    server.once('exit', (code, signal) => (failure = `it ended with ${signal ?? code}`));
    try {
      if (server.pid) {
        tether(server);
        writePidFile(path.join(dir, `${name}.pid`), server.pid);
      }
      while (!failure && !stopping.signal.aborted && !program.isReady(said())) await sleep(20);
    } catch (error) {
      server.kill('SIGINT');
      throw error;
    }
    if (failure) {
      const values = { title, failure: log.cause(said()) ?? failure, file: log.file };
      throw new Refusal('unavailable', '{title} did not start: {failure} (see {file}).', values);
    }
    if (stopping.signal.aborted) return;
    watching = setInterval(() => {
      if (!fs.existsSync(dir) || isNearlyFull(dir) || program.givenUp?.test(said())) server.kill('SIGINT');
    }, WATCH_EVERY_MS);
    server.once('exit', () => {
      clearInterval(watching);
      reviving = revive();
    });
  }

  async function revive(): Promise<void> {
    if (!stopping.signal.aborted) report?.(`${title} has stopped. Starting it again.`);
    let reported = '';
    for (let waitMs = 100; !stopping.signal.aborted; waitMs = Math.min(waitMs * 2, MAX_RETRY_MS)) {
      try {
        await launch();
        if (!stopping.signal.aborted) report?.(`${title} is running again.`);
        return;
      } catch (error) {
        const { message } = error as Error;
        if (message !== reported) report?.((reported = message));
        await sleep(waitMs, undefined, { signal: stopping.signal }).catch(() => undefined);
      }
    }
  }

  async function stop(): Promise<void> {
    if (stopping.signal.aborted) return;
    stopping.abort();
    clearInterval(watching);
    await reviving;
    await endServer(dir, name);
    log.close();
  }

  try {
    await launch();
  } catch (error) {
    await stop();
    throw error;
  }
  return {
    signal(signal) {
      const said = log.fromNow();
      child?.kill(signal);
      return said;
    },
    stop,
  };
}
