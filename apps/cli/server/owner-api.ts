import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import https from 'node:https';
import { text } from 'node:stream/consumers';
import { Refusal } from '#language';
import type { RuntimeFile } from './runtime.ts';

export type Owner = Pick<RuntimeFile, 'url' | 'token' | 'caFile'>;

/** Asks a running Fossat as its owner. `fetch` cannot be told to trust a certificate, so it is not used. */
export async function askAsOwner<Answer>(
  { url, token, caFile }: Owner,
  path: string,
  body?: object,
): Promise<Answer> {
  const request = (url.startsWith('https:') ? https : http).request(url + path, {
    method: body ? 'POST' : 'GET',
    headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
    ca: caFile && fs.readFileSync(caFile),
    signal: AbortSignal.timeout(30_000),
  });
  try {
    const [response] = (await once(request.end(body && JSON.stringify(body)), 'response')) as [
      http.IncomingMessage,
    ];
    const answer = JSON.parse(await text(response)) as Answer & { detail?: string };
    if ((response.statusCode ?? 500) < 300) return answer;
    throw new Refusal('unavailable', '{detail}', { detail: answer.detail ?? 'Fossat refused.' });
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal('unavailable', 'Fossat does not answer at {url}: {cause}.', {
      url,
      cause: (error as Error).message,
    });
  }
}
