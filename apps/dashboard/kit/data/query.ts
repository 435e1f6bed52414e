import { use, useEffect, useRef, useState } from 'react';
import type { FactType, Output, Params, RouteName } from '#contracts';
import { acted, api, ApiError, messageOf } from './api.ts';
import { ConnectionContext, useFact } from './live.tsx';

export interface Query<Data> {
  /** The last answer. It stays when a later reading fails. */
  data: Data | undefined;
  error: ApiError | undefined;
  /** True until the first answer or error for these parameters. */
  loading: boolean;
  refresh: () => void;
}

interface Options {
  /** Also read again this often, for values that change without a fact. */
  everyMs?: number;
  /** Show the answer to the last parameters until the new one comes, as when scrubbing or paging. */
  keepPrevious?: boolean;
}

const PAUSE_MS = 150;
const RETRY_MS = 3000;

/** Runs `read` one at a time: all the requests that come during a reading make one more. */
function coalesced(read: () => Promise<void>): () => void {
  let running = false;
  let wanted = false;
  const drain = async (): Promise<void> => {
    running = true;
    while (wanted) {
      wanted = false;
      await read();
      await new Promise((resume) => setTimeout(resume, PAUSE_MS));
    }
    running = false;
  };
  return () => {
    wanted = true;
    if (!running) void drain();
  };
}

/**
 * Reads a GET route, and again on any of the facts in `refreshOn`, after any action from this browser
 * and after a lost connection. With `params` null it waits.
 */
export function useQuery<Name extends RouteName>(
  name: Name,
  params: Params<Name> | null,
  refreshOn: readonly FactType[] = [],
  { everyMs, keepPrevious }: Options = {},
): Query<Output<Name>> {
  const connection = use(ConnectionContext);
  const json = params && JSON.stringify(params);
  const key = `${name} ${json}`;
  const [answer, setAnswer] = useState<{ key?: string; data?: Output<Name>; error?: ApiError }>({});
  const reader = useRef<() => void>(undefined);

  useEffect(() => {
    if (json === null) return undefined;
    let current = true;
    const refresh = coalesced(async () => {
      if (!current) return;
      try {
        const data = await api(name, JSON.parse(json) as Params<Name>, connection?.token);
        if (current) setAnswer({ key, data });
      } catch (cause) {
        const error = cause instanceof ApiError ? cause : new ApiError(0, messageOf(cause));
        if (current) setAnswer((last) => ({ key, error, data: last.key === key ? last.data : undefined }));
        if (error.status === 0 || error.status > 500) setTimeout(refresh, RETRY_MS);
      }
    });
    reader.current = refresh;
    refresh();
    const timer = everyMs === undefined ? undefined : setInterval(refresh, everyMs);
    const listening = [acted.listen(refresh), connection?.resync.listen(refresh)];
    return () => {
      current = false;
      clearInterval(timer);
      listening.forEach((stop) => stop?.());
    };
  }, [name, json, key, everyMs, connection]);

  const refresh = (): void => reader.current?.();
  useFact(refreshOn, refresh);
  const fresh = answer.key === key;
  return {
    data: fresh || (keepPrevious && json !== null) ? answer.data : undefined,
    error: fresh ? answer.error : undefined,
    loading: json !== null && !fresh,
    refresh,
  };
}
