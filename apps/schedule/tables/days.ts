import { DateTime } from 'luxon';

/** The day that it is on a range, as `2026-06-14`. */
export const dayOf = (ms: number, timeZone: string): string =>
  DateTime.fromMillis(ms, { zone: timeZone }).toFormat('yyyy-MM-dd');

export const nextMidnight = (ms: number, timeZone: string): number =>
  DateTime.fromMillis(ms, { zone: timeZone }).endOf('day').toMillis() + 1;

export const daysFrom = (firstDay: string, count: number): string[] =>
  Array.from({ length: count }, (_, days) =>
    DateTime.fromISO(firstDay, { zone: 'utc' }).plus({ days }).toFormat('yyyy-MM-dd'),
  );

export const timeOf = (ms: number): string => new Date(ms).toISOString();
