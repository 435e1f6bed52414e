import type { BusSettings } from '#bus';
import { ADMIT_DEVICES, type BusAddresses } from '#contracts';
import { type EmbeddedNats, startNats } from '#embedded';
import { deviceUsers } from '../../gateway/platform/bus-users.ts';
import { connectBus } from './connections.ts';
import { secretsOf } from './data-folder.ts';
import { report } from './lifetime.ts';
import { isLoopback, reachable } from './network.ts';
import type { Shared } from './parts.ts';
import type { Login } from './runtime.ts';
import { type Certificate, certified } from './tls.ts';

interface Listening {
  host: string;
  port: number;
  mqttPort: number;
  tls: Certificate | undefined;
}

/** Keeps the server's users the same as the stored credentials. */
async function admitDevices(
  server: EmbeddedNats,
  addresses: BusAddresses,
  { life, log, store, nats }: Shared,
) {
  const bus = life.keep(await connectBus(nats, log));
  let turn = Promise.resolve();
  const admit = (answer?: (reply: string) => unknown): void => {
    turn = turn
      .then(async () => {
        await server.admit(await deviceUsers(store.db));
        answer?.(JSON.stringify(addresses));
      })
      .catch((error: unknown) => log.error({ err: error }, 'the bus did not take the credentials'));
  };
  // Credentials may have been revoked while the server was down.
  bus.on('reconnect', () => admit());
  bus.connection.subscribe(ADMIT_DEVICES, {
    callback(error, message) {
      if (!error && message.reply) admit((reply) => message.respond(reply));
    },
  });
  await bus.connection.flush();
}

/** Starts the embedded NATS server, and says how its owner reaches it. */
export async function startLocalBus(
  dir: string,
  { tls, ...listening }: Listening,
  shared: Omit<Shared, 'nats'>,
): Promise<{ nats: BusSettings & Login; mqttUrl: string }> {
  const login = { user: 'fossat', pass: secretsOf(dir).natsPassword };
  const devices = await deviceUsers(shared.store.db);
  const server = await startNats({ dir, ...listening, ...login, devices, tls: tls?.files, report });
  shared.life.atEnd(server.stop);

  const nats = { url: certified(server.url, tls), ...login, caFile: tls?.caFile };
  const addresses = {
    natsUrl: reachable(server.url, listening.host, tls),
    mqttUrl: reachable(server.mqttUrl, listening.host, tls),
    loopbackOnly: isLoopback(listening.host),
  };
  await admitDevices(server, addresses, { ...shared, nats });
  return { nats, mqttUrl: certified(server.mqttUrl, tls) };
}
