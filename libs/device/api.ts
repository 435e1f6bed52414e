import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import https from 'node:https';
import { json } from 'node:stream/consumers';
import { routes, type Output, type Params, type RouteName } from '#contracts';
import { REFUSAL_STATUS, Refusal, type RefusalKind } from '#language';

export type Api = <Name extends RouteName>(name: Name, params: Params<Name>) => Promise<Output<Name>>;

function requestOf(
  url: string,
  name: RouteName,
  params: object,
): { method: string; address: URL; body?: string } {
  const [method = 'GET', pattern = ''] = routes[name].http.split(' ');
  const rest = new Map(Object.entries(params).filter(([, value]) => value !== undefined));
  const path = pattern.replace(/:(\w+)/g, (_, field: string) => {
    const value = String(rest.get(field));
    rest.delete(field);
    return encodeURIComponent(value);
  });
  const address = new URL(`/api/v1${path}`, url);
  if (method === 'POST' || method === 'PUT')
    return { method, address, body: JSON.stringify(Object.fromEntries(rest)) };
  for (const [field, value] of rest) address.searchParams.set(field, String(value));
  return { method, address };
}

/** Fossat's HTTP API, where every failure is a Refusal. It avoids `fetch`, which takes no `caFile`. */
export function apiAt(url: string, token: string, caFile?: string): Api {
  const client = url.startsWith('https:') ? https : http;
  const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
  const ca = caFile && fs.readFileSync(caFile);

  async function send(name: RouteName, params: object): Promise<{ status: number; answer: unknown }> {
    const { method, address, body } = requestOf(url, name, params);
    const request = client.request(address, { method, headers, ca, timeout: 30_000 });
    request.on('timeout', () => request.destroy(new Error('timed out'))).on('error', () => {});
    const [response] = (await once(request.end(body), 'response')) as [http.IncomingMessage];
    return { status: response.statusCode ?? 500, answer: await json(response) };
  }

  return async <Name extends RouteName>(name: Name, params: Params<Name>) => {
    const { status, answer } = await send(name, params).catch(({ message: cause }: Error) => {
      throw new Refusal('unavailable', 'Fossat does not answer at {url}: {cause}.', { url, cause });
    });
    if (status < 300) return answer as Output<Name>;
    const kinds = Object.keys(REFUSAL_STATUS) as RefusalKind[];
    const kind = kinds.find((each) => REFUSAL_STATUS[each] === status) ?? 'unavailable';
    throw new Refusal(kind, '{cause}', { cause: (answer as { detail?: string }).detail ?? String(status) });
  };
}
