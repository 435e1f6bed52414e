export type Matrix = readonly (readonly number[])[];

export const dot = (a: readonly number[], b: readonly number[]): number =>
  a.reduce((sum, value, index) => sum + value * (b[index] ?? 0), 0);

export const diagonal = (values: readonly number[]): number[][] =>
  values.map((value, row) => values.map((_, column) => (row === column ? value : 0)));

/** The L of L Lᵀ = `matrix`, for a positive definite one. Each row ends at the diagonal. */
export function cholesky(matrix: Matrix): Matrix {
  const lower: number[][] = [];
  for (const [index, row] of matrix.entries()) {
    const left = divide(lower, row);
    lower.push([...left, Math.sqrt((row[index] ?? 0) - dot(left, left))]);
  }
  return lower;
}

/** The x of L x = `values`. */
export function divide(lower: Matrix, values: readonly number[]): number[] {
  const x: number[] = [];
  for (const [index, row] of lower.entries())
    x.push(((values[index] ?? 0) - dot(x, row)) / (row[index] ?? 1));
  return x;
}

export function inverse(matrix: Matrix): number[][] {
  const lower = cholesky(matrix);
  const columns = diagonal(matrix.map(() => 1)).map((unit) => divide(lower, unit));
  return columns.map((a) => columns.map((b) => dot(a, b)));
}
