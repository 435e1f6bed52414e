import { type Api, apiAt } from '#device';
import { Refusal } from '#language';
import { readRuntime } from './runtime.ts';

export interface OwnerOptions {
  dataDir: string;
  url?: string;
}

/** The running Fossat that an owner's command is meant for. */
export function asOwner({ dataDir, url }: OwnerOptions): { url: string; api: Api } {
  if (url === undefined) {
    const runtime = readRuntime(dataDir);
    return { url: runtime.url, api: apiAt(runtime.url, runtime.token, runtime.caFile) };
  }
  const token = process.env.FOSSAT_TOKEN;
  if (!/^https?:/.test(url) || !URL.canParse(url) || !token) {
    throw new Refusal(
      'invalid',
      "--url needs an address like http://HOST:PORT, and the owner's token in FOSSAT_TOKEN.",
    );
  }
  return { url: new URL(url).origin, api: apiAt(url, token) };
}
