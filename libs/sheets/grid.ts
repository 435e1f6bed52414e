export type Value = string | number | boolean | Date | null;

/** A sheet's cells, every row in its place, before anything is made of them. */
export interface Grid {
  name: string;
  rows: Value[][];
  separator?: string;
}

export const isBlank = (value: Value | undefined): boolean =>
  value === null || value === undefined || (typeof value === 'string' && value.trim() === '');
