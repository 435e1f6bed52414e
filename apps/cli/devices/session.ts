import type { NatsConnection } from '@nats-io/transport-node';
import { describeIssues, RangeId } from '#contracts';
import { apiAt, connectToBus, type Api } from '#device';
import { Refusal } from '#language';
import { readRuntime } from '../server/runtime.ts';

export interface OwnerOptions {
  dataDir?: string;
}

/** Works on one range of the running Fossat, as its owner. */
export async function asOwner<Result>(
  range: string,
  { dataDir }: OwnerOptions,
  work: (session: { api: Api; nats: NatsConnection; range: string }) => Promise<Result>,
): Promise<Result> {
  const { error } = RangeId.safeParse(range);
  if (error)
    throw new Refusal('invalid', "That is not a range's id: {cause}.", { cause: describeIssues(error) });
  const { url, token, caFile, nats: login } = readRuntime(dataDir);
  const nats = await connectToBus({ ...login, caFile });
  try {
    return await work({ api: apiAt(url, token, caFile), nats, range });
  } finally {
    await nats.close();
  }
}

/** Ends at Ctrl-C, when the system asks, or when the terminal closes. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => controller.abort());
  return controller.signal;
}
