/** Cycles on each day, by day number: whole days since 1970. */
type DailyUse = ReadonlyMap<number, number>;
/** The cycles expected on each day of the week; the index is the day number modulo 7. */
export type WeeklyUse = readonly number[];

export const RECENT_DAYS = 28;
export const NO_USE: WeeklyUse = [0, 0, 0, 0, 0, 0, 0];

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const daysFrom = (first: number, count: number): number[] =>
  Array.from({ length: count }, (_, n) => first + n);

/**
 * The mean of each weekday over the four weeks before `today`, since ranges are busiest at weekends.
 * With less than a week of use, every day gets the plain mean, today included.
 */
export function weeklyUse(use: DailyUse, today: number): WeeklyUse {
  const window = daysFrom(today - RECENT_DAYS, RECENT_DAYS + 1);
  const first = window.find((day) => (use.get(day) ?? 0) > 0);
  if (first === undefined) return NO_USE;
  const mean = (days: number[]): number => sum(days.map((day) => use.get(day) ?? 0)) / days.length;
  const known = window.filter((day) => day >= first);
  if (today - first < 7) return NO_USE.map(() => mean(known));
  return NO_USE.map((_, weekday) => mean(known.filter((day) => day < today && day % 7 === weekday)));
}

/** The cycles expected over `days` days, from tomorrow. */
export function cyclesWithin(week: WeeklyUse, today: number, days: number): number {
  if (days <= 0) return 0;
  return (
    Math.floor(days / 7) * sum(week) + sum(daysFrom(today + 1, days % 7).map((day) => week[day % 7] ?? 0))
  );
}

/** In how many days that many more cycles are made; Infinity for a machine out of use. */
export function daysToMake(cycles: number, week: WeeklyUse, today: number): number {
  if (cycles <= 0) return 0;
  const wholeWeeks = Math.ceil(cycles / sum(week)) - 1;
  if (!Number.isFinite(wholeWeeks)) return Infinity;
  return (
    daysFrom(wholeWeeks * 7 + 1, 7).find((days) => cyclesWithin(week, today, days) >= cycles) ??
    wholeWeeks * 7 + 7
  );
}

/** Shares whole cycles evenly among the days after `from`, up to `to`. */
export function spreadOver(cycles: number, from: number, to: number): [day: number, cycles: number][] {
  const madeBy = (day: number): number => Math.floor((cycles * (day - from)) / (to - from));
  return daysFrom(from + 1, to - from).map((day) => [day, madeBy(day) - madeBy(day - 1)]);
}
