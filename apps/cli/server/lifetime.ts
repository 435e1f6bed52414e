import { setTimeout as sleep } from 'node:timers/promises';
import { explainFileError } from './data-folder.ts';

const CLOSE_WITHIN_MS = 15_000;
/** npm passes on the Ctrl-C that the terminal has already sent, so one press may arrive twice. */
const SAME_PRESS_MS = 1_000;

class Stopped extends Error {}

/** Says what is happening, on standard error so that standard output stays the result. */
export const report = (message: string): void => console.error(message);

/** What a command has started. It is all closed in reverse, at the end, on a failure or on Ctrl-C. */
export class Lifetime {
  private readonly closers: (() => unknown)[] = [];
  private readonly stopping = new AbortController();
  private stoppedAt = 0;

  /** Also the point at which a start that was interrupted goes no further. */
  atEnd(close: () => unknown): void {
    this.closers.push(close);
    if (this.stopping.signal.aborted) throw new Stopped();
  }

  keep<Part extends { close(): unknown }>(part: Part): Part {
    this.atEnd(() => part.close());
    return part;
  }

  async untilStopped(): Promise<void> {
    const { signal } = this.stopping;
    if (!signal.aborted) await new Promise((resolve) => signal.addEventListener('abort', resolve));
  }

  private readonly stop = (): void => {
    if (!this.stopping.signal.aborted) {
      report('Stopping…');
      this.stoppedAt = performance.now();
      this.stopping.abort();
    } else if (performance.now() - this.stoppedAt > SAME_PRESS_MS) process.exit(130);
  };

  private async close(): Promise<void> {
    for (const close of this.closers.reverse()) {
      try {
        await Promise.race([close(), sleep(CLOSE_WITHIN_MS, undefined, { ref: false })]);
      } catch (error) {
        report(`While stopping: ${(error as Error).message}`);
      }
    }
  }

  /** Runs a job, and closes what it started. */
  async run<Result>(job: (life: Lifetime) => Promise<Result>): Promise<Result> {
    try {
      return await job(this);
    } catch (error) {
      return explainFileError(error);
    } finally {
      await this.close();
    }
  }

  /** Runs a server until it is told to stop. */
  static async serve(start: (life: Lifetime) => Promise<void>): Promise<void> {
    const life = new Lifetime();
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, life.stop);
    // A closed terminal or a log on a full disk must not end the process before its children.
    for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
    try {
      await life.run(() => start(life).then(() => life.untilStopped()));
    } catch (error) {
      if (!(error instanceof Stopped)) throw error;
    } finally {
      // A part that did not close in time must not keep the process alive.
      setTimeout(() => process.exit(), 500).unref();
    }
  }
}
