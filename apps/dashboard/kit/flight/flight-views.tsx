import type { ReactNode } from 'react';
import { useText } from '../text.ts';
import { AthleteView } from './athlete-view.tsx';
import { stationBefore } from './geometry.ts';
import { viewNames } from './names.ts';
import { PlanView } from './plan-view.tsx';
import { SideView } from './side-view.tsx';
import type { Trace } from './trace.tsx';

/** The three views side by side. The athlete stands behind the last trace's launcher, unless told. */
export function FlightViews(props: { traces: readonly Trace[]; station?: number }): ReactNode {
  const { traces, station = stationBefore(traces.at(-1)?.path[0] ?? [0, 0, 0]) } = props;
  const t = useText();
  return (
    <div className="flight-views">
      <figure>
        <figcaption>{t(viewNames.athlete, { station })}</figcaption>
        <AthleteView traces={traces} station={station} />
      </figure>
      <figure>
        <figcaption>{t(viewNames.plan)}</figcaption>
        <PlanView traces={traces} maxHeight={280} />
      </figure>
      <figure>
        <figcaption>{t(viewNames.side)}</figcaption>
        <SideView traces={traces} />
      </figure>
    </div>
  );
}
