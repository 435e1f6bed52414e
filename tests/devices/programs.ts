import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Fossat } from '../support/fossat.ts';

/** A Node program that runs until a test ends it. */
export function startProgram(args: string[], env: object = {}) {
  const child = spawn(process.execPath, args, { env: { ...process.env, ...env } });
  const exited = once(child, 'close');
  const program = {
    output: '',
    async stop(signal: NodeJS.Signals = 'SIGINT') {
      child.kill(signal);
      return (await exited)[0];
    },
  };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (program.output += chunk));
  return program;
}

/** The events of one type in a range's log, oldest first. */
export async function logged(fossat: Fossat, range: string, type: string) {
  const { items } = await fossat.api.get(`/ranges/${range}/events?limit=1000`);
  return items
    .filter((item) => item.type === type)
    .reverse()
    .map(({ at, number, event }) => ({ at, number, ...event }));
}
