import type { BusSettings } from '#bus';
import { startNats } from '#embedded';
import { secretsOf } from './data-folder.ts';
import { type Lifetime, report } from './lifetime.ts';
import type { Login } from './runtime.ts';
import type { Certificate } from './tls.ts';

interface Listening {
  host: string;
  port: number;
  mqttPort: number;
  tls: Certificate | undefined;
}

/** Starts the embedded NATS server, and says how its owner reaches it. */
export async function startLocalBus(
  dir: string,
  { tls, ...listening }: Listening,
  { life }: { life: Lifetime },
): Promise<{ nats: BusSettings & Login; mqttUrl: string }> {
  const login = { user: 'fossat', pass: secretsOf(dir).natsPassword };
  const server = await startNats({ dir, ...listening, ...login, tls: tls?.files, report });
  life.atEnd(server.stop);
  const named = (url: string): string => tls?.named(url) ?? url;
  return { nats: { url: named(server.url), ...login, caFile: tls?.caFile }, mqttUrl: named(server.mqttUrl) };
}
