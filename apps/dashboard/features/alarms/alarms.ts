import type { Alarm } from '#contracts';
import { useQuery, useRange, type Query } from '../../kit/index.ts';

export const ALARM_FACTS = ['AlarmOpened', 'AlarmChanged', 'AlarmCleared'] as const;

/** The alarms that are open now. */
export function useAlarms(): Query<Alarm[]> {
  const query = useQuery('listAlarms', { range: useRange().id }, ALARM_FACTS);
  return { ...query, data: query.data?.items };
}

/** Critical first, then newest first. Acknowledging moves nothing, so the next tap lands where it was aimed. */
export const byUrgency = (a: Alarm, b: Alarm): number =>
  Number(b.severity === 'critical') - Number(a.severity === 'critical') ||
  b.openedAt.localeCompare(a.openedAt);

export const worstOf = (alarms: readonly Alarm[]): Alarm['severity'] | undefined =>
  alarms.toSorted(byUrgency)[0]?.severity;
