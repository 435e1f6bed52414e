import { useFormat } from '../../kit/index.ts';

/** Like the kit's `unit`, with a plus sign on a gain. */
export function useSigned(): (value: number | null, unit: string, decimals: number) => string {
  const format = useFormat();
  return (value, unit, decimals) =>
    (value !== null && value > 0 ? '+' : '') + format.unit(value, unit, decimals);
}
