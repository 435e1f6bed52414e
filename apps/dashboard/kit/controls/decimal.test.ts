import { expect, it } from 'vitest';
import { readDecimal } from './decimal.ts';

it.each([
  ['2.5', 2.5],
  ['2,5', 2.5],
  [' −30 ', -30],
  ['+,5', 0.5],
  ['76,', 76],
  ['120 000', 120_000],
  ['  ', null],
])('reads "%s" as %s', (typed, value) => expect(readDecimal(typed)).toBe(value));

it.each(['1.234,5', '1,2,3', '2 m', '1e3', '0x10', '-', 'Infinity'])('does not guess at "%s"', (typed) =>
  expect(readDecimal(typed)).toBeNaN(),
);
