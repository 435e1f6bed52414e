import { createContext, use, useEffect, useEffectEvent, useMemo, useState, type ReactNode } from 'react';
import type { Fact, FactType } from '#contracts';
import { store, useStore } from '../store.ts';
import { connectionTo, serverNow, type Connection, type ConnectionState } from './connection.ts';

export const ConnectionContext = createContext<Connection | null>(null);

/**
 * Connects its children to a range's facts. The shell does this for every page but a bare one.
 * With a `token`, the socket and every `useQuery` inside use it in place of the session.
 */
export function Live(props: { range: string; token?: string; children: ReactNode }): ReactNode {
  const { range, token, children } = props;
  const connection = useMemo(() => connectionTo(range, token), [range, token]);
  useEffect(() => connection.open(), [connection]);
  return <ConnectionContext value={connection}>{children}</ConnectionContext>;
}

const unconnected = store<ConnectionState>({ state: 'connecting', since: 0 });

export const useConnection = (): ConnectionState => useStore(use(ConnectionContext)?.status ?? unconnected);

/** Calls `onFact` for each new fact of these types. Some are missed while the connection is lost. */
export function useFact<Type extends FactType>(
  types: Type | readonly Type[],
  onFact: (fact: Fact<Type>) => void,
): void {
  const connection = use(ConnectionContext);
  const heard = useEffectEvent((fact: Fact) => {
    const wanted: readonly FactType[] = typeof types === 'string' ? [types] : types;
    if (wanted.includes(fact.type)) onFact(fact as Fact<Type>);
  });
  useEffect(() => connection?.facts.listen((fact) => heard(fact)), [connection]);
}

/** The server's time in milliseconds, renewed every `everyMs`. */
export function useNow(everyMs = 1000): number {
  const [now, setNow] = useState(serverNow);
  useEffect(() => {
    const timer = setInterval(() => setNow(serverNow()), everyMs);
    return () => clearInterval(timer);
  }, [everyMs]);
  return now;
}
