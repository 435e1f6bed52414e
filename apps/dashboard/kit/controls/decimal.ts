/** Reads a typed number with a decimal point or comma: null if blank, NaN if it is not a number. */
export function readDecimal(typed: string): number | null {
  const plain = typed.replace(/\s/g, '').replace('−', '-').replace(',', '.');
  if (plain === '') return null;
  return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : NaN;
}
