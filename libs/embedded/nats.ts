import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { natsServerBinary } from './nats-binary.ts';
import { type Listeners, natsConfig, type NatsUser } from './nats-config.ts';
import { freePort } from './ports.ts';
import { endServer, type Supervision, supervise } from './supervisor.ts';

const RELOAD_PATIENCE_MS = 5_000;

/** `user` and `pass` may do anything. Ports that are left out are picked. */
interface NatsOptions extends Supervision, Partial<Listeners> {
  user: string;
  pass: string;
  devices?: readonly NatsUser[];
}

export interface EmbeddedNats {
  /** On loopback, when the server listens there. */
  url: string;
  mqttUrl: string;
  /** Replaces the other users. The server disconnects those that are gone. */
  admit: (devices: readonly NatsUser[]) => Promise<void>;
  stop: () => Promise<void>;
}

/** The way a client on this computer names a server that listens on `host`. */
export function localName(host: string): string {
  if (host === '0.0.0.0' || host === '::') return '127.0.0.1';
  return host.includes(':') ? `[${host}]` : host;
}

/** Runs a NATS server with JetStream and MQTT, its data in `DIR/nats`. It admits no anonymous client. */
export async function startNats(options: NatsOptions): Promise<EmbeddedNats> {
  const { dir, host = '127.0.0.1', tls } = options;
  fs.mkdirSync(dir, { recursive: true, mode: 0o700 });
  await endServer(dir, 'nats');
  const port = options.port || (await freePort(host));
  const mqttPort = options.mqttPort || (await freePort(host));

  function configure(devices: readonly NatsUser[]): void {
    const file = path.join(dir, 'nats.conf');
    const users = [{ user: options.user, password: options.pass }, ...devices];
    fs.writeFileSync(`${file}.new`, natsConfig({ host, port, mqttPort, tls }, users), { mode: 0o600 });
    fs.renameSync(`${file}.new`, file);
  }

  configure(options.devices ?? []);
  let admitted: string | undefined = JSON.stringify(options.devices ?? []);
  const server = await supervise({
    ...options,
    name: 'nats',
    title: 'NATS',
    command: await natsServerBinary(options),
    args: ['--config', 'nats.conf'],
    options: { cwd: dir },
    isReady: (said) => said.includes('Server is ready'),
    givenUp: /JetStream out of .*resources|no space left on device/,
  });

  return {
    url: `${tls ? 'tls' : 'nats'}://${localName(host)}:${port}`,
    mqttUrl: `${tls ? 'mqtts' : 'mqtt'}://${localName(host)}:${mqttPort}`,
    async admit(devices) {
      if (JSON.stringify(devices) === admitted) return;
      admitted = undefined;
      configure(devices);
      const said = server.signal('SIGHUP');
      // A server that is down reads the file when it comes back.
      for (let waited = 0; waited < RELOAD_PATIENCE_MS; waited += 10) {
        if (/Reloaded server configuration|Server is ready/.test(said())) {
          admitted = JSON.stringify(devices);
          return;
        }
        await sleep(10);
      }
      throw new Error(`NATS did not take its new configuration: ${said()}`);
    },
    stop: server.stop,
  };
}
