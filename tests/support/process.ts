import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';

const running = new Set<ChildProcess>();
process.on('exit', () => running.forEach((child) => child.kill('SIGKILL')));

/** A child process that can be killed and started again. It does not outlive its parent. */
export class Child {
  process!: ChildProcess;
  stdout = '';
  /** The end of what it wrote to standard error, over all its starts. */
  stderr = '';

  constructor(
    private readonly command: string[],
    private readonly options: { env?: Record<string, string>; uid?: number; gid?: number; cwd?: string } = {},
  ) {}

  get alive() {
    return running.has(this.process);
  }

  /** Resolves once it has printed something that matches `ready`. */
  async start(ready: RegExp = /ready/) {
    const [file, ...args] = this.command;
    const child = spawn(file, args, { ...this.options, env: { ...process.env, ...this.options.env } });
    this.process = child;
    running.add(child);
    child.on('exit', () => running.delete(child));
    let printed = (this.stdout = '');
    child.stdout.on('data', (chunk) => ((this.stdout += chunk), (printed += chunk)));
    child.stderr.on(
      'data',
      (chunk) => (
        (this.stderr = (this.stderr + chunk).slice(-100_000)),
        (printed = (printed + chunk).slice(-10_000))
      ),
    );
    await until(`${this.command.join(' ')} to start`, () => !this.alive || ready.test(printed));
    if (!this.alive) throw new Error(`${this.command.join(' ')} ended:\n${printed}`);
    return this;
  }

  /** Resolves with its exit status. */
  async stop(signal: NodeJS.Signals = 'SIGKILL') {
    if (this.alive) {
      this.process.kill(signal);
      await once(this.process, 'exit');
    }
    return this.process?.exitCode;
  }
}

/** Waits for a condition, outside a test runner too. A condition that throws is not met yet. */
export async function until(what: string | (() => string), condition: () => unknown, timeoutMs = 120_000) {
  for (const giveUpAt = Date.now() + timeoutMs; Date.now() < giveUpAt; await sleep(25)) {
    if (
      await Promise.resolve()
        .then(condition)
        .catch(() => false)
    )
      return;
  }
  throw new Error(`gave up waiting for ${typeof what === 'string' ? what : what()}`);
}
