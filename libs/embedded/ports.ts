import { randomInt } from 'node:crypto';
import net from 'node:net';
import { Refusal } from '#language';

/** The error code of listening on a port, or undefined if it is free. */
function obstacle(host: string, port: number): Promise<string | undefined> {
  return new Promise((resolve) => {
    const server = net.createServer();
    server.once('error', (error: NodeJS.ErrnoException) => resolve(error.code ?? error.message));
    server.listen({ host, port }, () => server.close(() => resolve(undefined)));
  });
}

function refusal(code: string, host: string, port: number, option: string): Refusal {
  if (code === 'EADDRINUSE') {
    const advice = `stop the program that uses it, or choose another with ${option}`;
    return new Refusal('conflict', `Port ${port} is already in use: ${advice}.`);
  }
  if (code === 'EACCES') {
    return new Refusal('forbidden', `This user may not open port ${port}: choose another with ${option}.`);
  }
  return new Refusal('invalid', 'Cannot listen on {host}: --host must be an address of this computer.', {
    host,
  });
}

const handedOut = new Set<number>();

/** A free port below those that the system gives to outgoing connections, so it stays free over a restart. */
export async function freePort(host = '127.0.0.1'): Promise<number> {
  for (;;) {
    const port = randomInt(10_000, 32_000);
    if (handedOut.has(port)) continue;
    handedOut.add(port);
    const code = await obstacle(host, port);
    if (!code) return port;
    if (code !== 'EADDRINUSE') throw refusal(code, host, port, '--port');
  }
}

/** The port asked for by a command line option, or a free one for 0. Refuses one that cannot be opened. */
export async function choosePort(host: string, port: number, option: string): Promise<number> {
  if (port === 0) return freePort(host);
  const code = await obstacle(host, port);
  if (code) throw refusal(code, host, port, option);
  return port;
}
