import { routes, type Output, type Params, type RouteName } from '#contracts';
import { REFUSAL_STATUS, Refusal, type RefusalKind } from '#language';

export type Api = <Name extends RouteName>(name: Name, params: Params<Name>) => Promise<Output<Name>>;

/** Fossat's HTTP API, used as any person's script would. Every failure is a Refusal. */
export function apiAt(url: string, token: string): Api {
  return async <Name extends RouteName>(name: Name, params: Params<Name>) => {
    const [method = 'GET', pattern = ''] = routes[name].http.split(' ');
    const rest = new Map(Object.entries<unknown>(params).filter(([, value]) => value !== undefined));
    const path = pattern.replace(/:(\w+)/g, (_, field: string) => {
      const value = String(rest.get(field));
      rest.delete(field);
      return encodeURIComponent(value);
    });
    const address = new URL(`/api/v1${path}`, url);
    const hasBody = method === 'POST' || method === 'PUT';
    if (!hasBody) for (const [field, value] of rest) address.searchParams.set(field, String(value));

    let response: Response;
    let answer: unknown;
    try {
      response = await fetch(address, {
        method,
        headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
        signal: AbortSignal.timeout(30_000),
        ...(hasBody && { body: JSON.stringify(Object.fromEntries(rest)) }),
      });
      answer = await response.json();
    } catch {
      throw new Refusal('unavailable', 'Fossat does not answer at {url}.', { url });
    }
    if (response.ok) return answer as Output<Name>;
    const kinds = Object.keys(REFUSAL_STATUS) as RefusalKind[];
    const kind = kinds.find((each) => REFUSAL_STATUS[each] === response.status) ?? 'unavailable';
    const { detail, title } = answer as { detail?: string; title?: string };
    throw new Refusal(kind, '{cause}', { cause: detail ?? title ?? response.statusText });
  };
}
