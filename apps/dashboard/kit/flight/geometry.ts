import type { Point } from '#contracts';
import { stationPosition } from '#rules/tables';

export const CARRY_M = 76;
export const STATIONS = [1, 2, 3, 4, 5];

/** The station that a flight starts in front of. */
export function stationBefore([x]: Point): number {
  const gap = (station: number): number => Math.abs(stationPosition(station).x - x);
  return STATIONS.reduce((nearest, station) => (gap(station) < gap(nearest) ? station : nearest));
}

/** The path as far as `progress`, from 0 to 1. Its points are at equal steps of time. */
export function flown(path: readonly Point[], progress: number): Point[] {
  const place = Math.min(1, Math.max(0, progress)) * (path.length - 1);
  const passed = path.slice(0, Math.floor(place) + 1);
  const [from, to] = [passed.at(-1), path[passed.length]];
  if (!from || !to) return passed;
  const between = (axis: 0 | 1 | 2): number => from[axis] + (to[axis] - from[axis]) * (place % 1);
  return [...passed, [between(0), between(1), between(2)]];
}

/** Points on the ground at `radiusM` from the pit, from `fromDeg` to `toDeg` right of straight ahead. */
export function arc(radiusM: number, fromDeg: number, toDeg: number): Point[] {
  return Array.from({ length: 41 }, (_, step) => {
    const angle = ((fromDeg + ((toDeg - fromDeg) * step) / 40) * Math.PI) / 180;
    return [radiusM * Math.sin(angle), radiusM * Math.cos(angle), 0];
  });
}

/** From metres on the range to pixels. */
export type Projection = (point: Point) => [number, number];

export const polyline = (path: readonly Point[], project: Projection): string =>
  path.map((point) => project(point).map((pixel) => pixel.toFixed(1))).join(' ');
