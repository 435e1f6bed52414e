import { fold, SMALL_WORDS } from './words.ts';

const MONTHS = [
  /^(jan|ene|gen)/,
  /^(feb|fev)/,
  /^(mar|maer)/,
  /^(apr|abr|avr)/,
  /^(may|mai|mag)/,
  /^(jun|juin|giu)/,
  /^(jul|juil|lug)/,
  /^(aug|ago|aou)/,
  /^(sep|set)/,
  /^(oct|ott|okt)/,
  /^nov/,
  /^(dec|dic|des|dez)/,
];
const DAY_MS = 86_400_000;
/** Spreadsheets count days from here. */
const SERIAL_EPOCH_MS = Date.UTC(1899, 11, 30);

export type DateOrder = 'day-first' | 'month-first';

function day(year: number, month: number, date: number): string | undefined {
  const at = new Date(Date.UTC(year < 100 ? 2000 + year : year, month - 1, date));
  const real = at.getUTCMonth() === month - 1 && at.getUTCDate() === date;
  return real && at.getUTCFullYear() >= 1900 && at.getUTCFullYear() < 2200
    ? at.toISOString().slice(0, 10)
    : undefined;
}

const either = (date: string | undefined): Record<DateOrder, string | undefined> => ({
  'day-first': date,
  'month-first': date,
});

/** The day that a cell names, as `2026-06-14`, under each order of day and month. A time of day is dropped. */
export function daysIn(typed: string): Record<DateOrder, string | undefined> {
  const plain = typed
    .slice(0, 80)
    .normalize('NFKC')
    .replace(/[T, ]+\d{1,2}:\d\d.*$/, '');
  if (/^[2-7]\d{4}([.,]\d+)?$/.test(plain)) {
    return either(new Date(SERIAL_EPOCH_MS + parseInt(plain) * DAY_MS).toISOString().slice(0, 10));
  }
  const words = fold(plain.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3')).match(/\d+|[a-z]+/g) ?? [];
  const digits = words.filter((word) => /^\d/.test(word));
  const [first = NaN, second = NaN, third = NaN] = digits.map(Number);
  const yearFirst = digits[0]?.length === 4;
  // A weekday such as "martes" comes before the month's name.
  const named = words
    .filter((word) => !SMALL_WORDS.has(word) || word === 'des')
    .map((word) => MONTHS.findIndex((month) => month.test(word)) + 1)
    .findLast((month) => month > 0);
  if (named && digits.length === 2)
    return either(yearFirst ? day(first, named, second) : day(second, named, first));
  if (digits.length !== 3) return either(undefined);
  if (yearFirst) return either(day(first, second, third));
  // Nobody who writes 01.02.2026 puts the month first.
  if (/^\d+\./.test(plain)) return either(day(third, second, first));
  return { 'day-first': day(third, second, first), 'month-first': day(third, first, second) };
}

/** The order that a column's other dates prove, such as 25/06/2026. */
export function dateOrder(column: string[]): DateOrder | undefined {
  const days = column.map(daysIn);
  const dayFirst = days.some((each) => each['day-first'] && !each['month-first']);
  const monthFirst = days.some((each) => each['month-first'] && !each['day-first']);
  if (dayFirst === monthFirst) return undefined;
  return dayFirst ? 'day-first' : 'month-first';
}
