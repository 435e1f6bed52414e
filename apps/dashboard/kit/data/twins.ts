import { useState } from 'react';
import type { Twin } from '#contracts';
import { useFact } from './live.tsx';
import { useQuery, type Query } from './query.ts';
import { useRange } from './range.ts';

/** Last contact, supply and temperature change without a fact. */
const READ_EVERY_MS = 10_000;

/** Every launcher's twin, live: of the snapshot and the facts, the higher revision is shown. */
export function useTwins(): Query<Twin[]> {
  const snapshot = useQuery('listLaunchers', { range: useRange().id }, [], { everyMs: READ_EVERY_MS });
  const [heard, setHeard] = useState<Record<number, Twin>>({});
  useFact('LauncherChanged', ({ data }) =>
    setHeard((last) =>
      data.revision > (last[data.launcher]?.revision ?? -1) ? { ...last, [data.launcher]: data } : last,
    ),
  );
  const data = snapshot.data?.items.map((read) => {
    const live = heard[read.launcher];
    return live && live.revision > read.revision ? live : read;
  });
  return { ...snapshot, data };
}
