import { expect, it } from 'vitest';
import { flown, stationBefore } from './geometry.ts';

const path = [
  [0, 0, 0],
  [2, 40, 6],
  [4, 60, 0],
];

it('puts the clay between two points of its path in proportion to the time', () => {
  expect(flown(path, 0.75)).toEqual([path[0], path[1], [3, 50, 3]]);
});

it('ends at the landing, however long ago that was', () => {
  expect(flown(path, 7)).toEqual(path);
});

it.each([
  [-7.35, 1],
  [-5.25, 1],
  [-4.2, 2],
  [1.05, 3],
  [7.35, 5],
])('watches a launcher at %s m from station %s', (x, station) => {
  expect(stationBefore([x, -0.5, -0.5])).toBe(station);
});
