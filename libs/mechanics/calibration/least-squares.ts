import { dot, inverse, type Matrix } from './matrix.ts';

/** Errors, in standard deviations, that depend on a few of the unknowns. */
export interface Term {
  unknowns: readonly number[];
  errors(values: readonly number[]): number[];
}

export interface Belief {
  mean: readonly number[];
  covariance: Matrix;
}

const NUDGE = 1e-3;
const MOST_STEPS = 12;

const valuesOf = (term: Term, all: readonly number[]): number[] => term.unknowns.map((at) => all[at] ?? 0);

/** How each of `measure`'s results changes with each value: one row a value. */
export function slopesOf(
  measure: Term['errors'],
  values: readonly number[],
  here = measure(values),
): number[][] {
  return values.map((value, index) =>
    measure(values.with(index, value + NUDGE)).map((there, at) => (there - (here[at] ?? 0)) / NUDGE),
  );
}

/** Gauss-Newton, halving any step that makes the fit worse. */
export function leastSquares(terms: readonly Term[], start: readonly number[]): Belief {
  const evaluate = (
    mean: readonly number[],
  ): { mean: readonly number[]; errors: number[][]; cost: number } => {
    const errors = terms.map((term) => term.errors(valuesOf(term, mean)));
    return { mean, errors, cost: dot(errors.flat(), errors.flat()) };
  };
  let best = evaluate(start);
  for (let steps = 1; ; steps++) {
    const { mean, errors, cost } = best;
    const slopes = terms.map((term, at) =>
      slopesOf((values) => term.errors(values), valuesOf(term, mean), errors[at]),
    );
    const columns = mean.map((_, unknown) =>
      terms.flatMap(
        (term, at) => slopes[at]?.[term.unknowns.indexOf(unknown)] ?? errors[at]?.map(() => 0) ?? [],
      ),
    );
    const covariance = inverse(columns.map((a) => columns.map((b) => dot(a, b))));
    const flat = errors.flat();
    const gradient = columns.map((column) => dot(column, flat));
    for (let share = 1; share > 0.01 && best.cost === cost; share /= 2) {
      const next = evaluate(covariance.map((row, at) => (mean[at] ?? 0) - share * dot(row, gradient)));
      if (next.cost < cost) best = next;
    }
    if (cost - best.cost < 0.01 || steps === MOST_STEPS) return { mean: best.mean, covariance };
  }
}
