import { type BusSettings, createLog, DEVICE_STREAM } from '#bus';
import { connectBus } from '../connections.ts';
import type { Lifetime } from '../lifetime.ts';
import { failed, type Finding, ok, warning } from './check.ts';

/** An upload of 2 MB crosses the bus in base64, and a report may be larger. */
const PAYLOAD_BYTES = 8 * 2 ** 20;
const MAX_BACKLOG = 10_000;

export async function checkBus(settings: BusSettings, life: Lifetime): Promise<Finding> {
  const { connection, manager } = life.keep(await connectBus(settings, createLog()));
  const { version, auth_required, max_payload = 0 } = connection.info ?? {};
  if (!auth_required)
    return failed('The NATS server admits anyone. Give it the file that "fossat bus-users" prints.');
  if (max_payload < PAYLOAD_BYTES)
    return warning('Large files will be refused: set max_payload to 8MB on the NATS server.');
  let backlog = 0;
  for await (const { num_pending } of manager.consumers.list(DEVICE_STREAM))
    backlog = Math.max(backlog, num_pending);
  return backlog > MAX_BACKLOG
    ? warning(`A service is ${backlog} events behind.`)
    : ok(`NATS ${version}, with passwords`);
}
