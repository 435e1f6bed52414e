import { useState } from 'react';
import type { Output, Params, RouteName } from '#contracts';
import { toast } from '../display/toast.tsx';
import { api, messageOf } from './api.ts';

interface Action<Name extends RouteName> {
  /** Never rejects: a refusal is shown to the person, and the result is then undefined. */
  run: (params: Params<Name>) => Promise<Output<Name> | undefined>;
  pending: boolean;
}

/** A route behind a button: `<Button onClick={() => stop.run({ range })}>`. */
export function useAction<Name extends RouteName>(name: Name): Action<Name> {
  const [running, setRunning] = useState(0);
  return {
    pending: running > 0,
    run(params) {
      setRunning((count) => count + 1);
      return api(name, params)
        .catch((error: unknown) => {
          toast(messageOf(error), 'critical');
          return undefined;
        })
        .finally(() => setRunning((count) => count - 1));
    },
  };
}
