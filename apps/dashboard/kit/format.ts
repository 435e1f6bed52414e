import { use, useMemo } from 'react';
import { LOCALES } from '#language';
import { RangeContext } from './data/range.ts';
import { useLanguage } from './text.ts';

type Moment = string | number | null | undefined;
type Amount = number | null | undefined;

/** Local forms, in the range's time zone. A missing value is shown as a dash. */
interface Format {
  /** With exactly `decimals` decimals, or up to two. */
  number: (value: Amount, decimals?: number) => string;
  /** `unit(76.24, 'm', 1)` is "76.2 m". */
  unit: (value: Amount, unit: string, decimals?: number) => string;
  time: (at: Moment) => string;
  /** Takes a plain day, such as 2026-06-14, too. */
  date: (at: Moment) => string;
  dateTime: (at: Moment) => string;
  /** "3 minutes ago" or "in 2 days". `now` comes from `useNow`. */
  ago: (at: Moment, now: number) => string;
}

const MISSING = '–';
const SPANS_S = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const;

function formats(locale: string, timeZone?: string): Format {
  const dates = (options: Intl.DateTimeFormatOptions): Format['time'] => {
    let format: Intl.DateTimeFormat | undefined;
    return (at) => {
      format ??= new Intl.DateTimeFormat(locale, { timeZone, ...options });
      return at === null || at === undefined ? MISSING : format.format(new Date(at));
    };
  };
  const number: Format['number'] = (value, decimals) =>
    value?.toLocaleString(locale, {
      minimumFractionDigits: decimals ?? 0,
      maximumFractionDigits: decimals ?? 2,
      signDisplay: 'negative',
    }) ?? MISSING;
  const date = dates({ dateStyle: 'medium' });
  const plainDay = dates({ dateStyle: 'medium', timeZone: 'UTC' });
  return {
    number,
    unit: (value, unit, decimals) =>
      typeof value === 'number'
        ? `${number(value, decimals)}${unit === '°' ? '' : '\u00a0'}${unit}`
        : MISSING,
    time: dates({ timeStyle: 'medium' }),
    date: (at) => (typeof at === 'string' && at.length === 10 ? plainDay(at) : date(at)),
    dateTime: dates({ dateStyle: 'medium', timeStyle: 'medium' }),
    ago(at, now) {
      if (at === null || at === undefined) return MISSING;
      const seconds = (new Date(at).getTime() - now) / 1000;
      const [unit, span] = SPANS_S.find(([, length]) => Math.abs(seconds) >= length) ?? ['second', 1];
      const count = seconds > -1 && seconds < 60 ? 0 : Math.trunc(seconds / span);
      return new Intl.RelativeTimeFormat(locale, { numeric: count === 0 ? 'auto' : 'always' }).format(
        count,
        unit,
      );
    },
  };
}

export function useFormat(): Format {
  const locale = LOCALES[useLanguage()];
  const timeZone = use(RangeContext)?.timeZone;
  return useMemo(() => formats(locale, timeZone), [locale, timeZone]);
}
