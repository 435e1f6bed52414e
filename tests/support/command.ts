import { execFile } from 'node:child_process';
import path from 'node:path';

export const FOSSAT = path.resolve('dist/fossat.js');

/** Runs the built `fossat` command to its end. */
export function fossat(...args: string[]) {
  return new Promise<{ status: number; stdout: string; stderr: string }>((resolve) => {
    execFile(process.execPath, [FOSSAT, ...args], { maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
      resolve({ status: error ? Number(error.code) : 0, stdout, stderr }),
    );
  });
}

/** Runs it with `--json` and parses what it printed. */
export async function fossatJson(...args: string[]) {
  const { status, stdout, stderr } = await fossat(...args, '--json');
  if (stdout === '') throw new Error(`fossat ${args.join(' ')} printed nothing: ${stderr}`);
  return { status, result: JSON.parse(stdout) };
}
