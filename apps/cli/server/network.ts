import os from 'node:os';
import { type Certificate, certified } from './tls.ts';

export const isLoopback = (host: string): boolean => /^(127\.|localhost$|::1$)/.test(host);

/** A local address of a server that listens on `host`, as another computer would write it. */
export function reachable(url: string, host: string, tls: Certificate | undefined): string {
  const cards = Object.values(os.networkInterfaces()).flat();
  const card = cards.find((each) => each?.family === 'IPv4' && !each.internal);
  const everywhere = host === '0.0.0.0' || host === '::';
  const address = everywhere ? url.replace(new URL(url).hostname, card?.address ?? os.hostname()) : url;
  return certified(address, tls);
}
