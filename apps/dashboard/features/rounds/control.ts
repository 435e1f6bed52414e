import { useState } from 'react';
import type { ControlView, Decision, RoundView } from '#contracts';
import { api, useQuery, useRange, type Query } from '../../kit/index.ts';

const CHANGES = ['RoundStarted', 'RoundChanged', 'ControlChanged', 'ModeChanged', 'LauncherChanged'] as const;

/** It is also read by the clock, since a device falls silent and an offer falls due without a fact. */
export const useControl = (): Query<ControlView> =>
  useQuery('getControl', { range: useRange().id }, CHANGES, { everyMs: 2000 });

export type Decide = (decision: Decision) => Promise<void>;

/** Each decision names the state it was made on, and its answer is shown at once, ready for the next key. */
export function useDecisions(read: ControlView): [ControlView, Decide] {
  const range = useRange().id;
  const [answered, setAnswered] = useState(read);
  const control = answered.now > read.now ? answered : read;
  return [
    control,
    async (decision) =>
      setAnswered(await api('decide', { range, decision, revision: control.round?.revision })),
  ];
}

export const isOpen = (round: RoundView | null): round is RoundView & { endedAt: null } =>
  round?.endedAt === null;
