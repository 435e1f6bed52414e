import { useSyncExternalStore } from 'react';

export interface Signal<Value = void> {
  send: (value: Value) => void;
  /** Returns the function that stops listening. */
  listen: (listener: (value: Value) => void) => () => void;
}

export function signal<Value = void>(): Signal<Value> {
  const listeners = new Set<(value: Value) => void>();
  return {
    send: (value) => listeners.forEach((listener) => listener(value)),
    listen(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}

/** A value that lives outside React. */
export interface Store<Value> {
  get: () => Value;
  set: (value: Value) => void;
  listen: (listener: () => void) => () => void;
}

export function store<Value>(value: Value): Store<Value> {
  const changed = signal();
  return {
    get: () => value,
    set(next) {
      value = next;
      changed.send();
    },
    listen: changed.listen,
  };
}

export const useStore = <Value>({ listen, get }: Store<Value>): Value => useSyncExternalStore(listen, get);
