export const RADIANS = Math.PI / 180;

export const rounded = (value: number, decimals: number): number =>
  Math.round(value * 10 ** decimals) / 10 ** decimals + 0;

export const clamp = (value: number, low: number, high: number): number =>
  Math.min(high, Math.max(low, value));

/** Points of x and y, in rising order of x. */
export type Curve = readonly (readonly [number, number])[];

/** Straight lines between the points, and level beyond the ends. */
export function valueAt(curve: Curve, x: number): number {
  let before: readonly [number, number] | undefined;
  for (const point of curve) {
    if (x <= point[0]) {
      if (!before) return point[1];
      return before[1] + ((point[1] - before[1]) * (x - before[0])) / (point[0] - before[0]);
    }
    before = point;
  }
  return before?.[1] ?? 0;
}

interface Search {
  from: number;
  step: number;
  low: number;
  high: number;
  tolerance: number;
}

/**
 * Where a rising function crosses zero. It walks from `from` until the sign changes, then closes in by
 * false position (Illinois). With no crossing between the limits, it ends at one of them, not `found`.
 */
export function findRoot(errorAt: (x: number) => number, search: Search): { x: number; found: boolean } {
  let a = clamp(search.from, search.low, search.high);
  let errorA = errorAt(a);
  let [b, errorB] = [a, errorA];
  while (errorA * errorB > 0) {
    [a, errorA] = [b, errorB];
    b = clamp(a - Math.sign(errorA) * search.step, search.low, search.high);
    if (b === a) return { x: b, found: false };
    errorB = errorAt(b);
  }
  for (let tries = 0; tries < 60 && Math.abs(errorB) > search.tolerance; tries++) {
    const x = b - (errorB * (b - a)) / (errorB - errorA);
    const error = errorAt(x);
    if (error * errorB < 0) [a, errorA] = [b, errorB];
    else errorA /= 2;
    [b, errorB] = [x, error];
  }
  return { x: b, found: Math.abs(errorB) <= search.tolerance };
}
