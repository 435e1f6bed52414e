import type { ReactNode } from 'react';
import { Boundary, lazily } from './boundary.tsx';
import type { ChartProps } from './plot.tsx';

const Plot = lazily(async () => (await import('./plot.tsx')).Plot);

/** A chart of series that share their x values. Its props are in plot.tsx, whose code is fetched on first use. */
export function Chart(props: ChartProps): ReactNode {
  return (
    <Boundary>
      <Plot {...props} />
    </Boundary>
  );
}
