import type { ReactNode } from 'react';
import type { Alarm, Twin } from '#contracts';
import { PlanView, type Trace } from '../../kit/index.ts';
import { Pit, PitLegend, Stations } from '../launchers/pit.tsx';
import './range.css';

interface Props {
  twins: readonly Twin[];
  alarms: readonly Alarm[];
  traces: readonly Trace[];
  throwing: readonly number[];
  liveStation?: number | null;
}

/** The range from above: the field to scale, and below it the pit enlarged, and the stations. */
export function RangePicture({ traces, liveStation, ...pit }: Props): ReactNode {
  return (
    <>
      <div>
        <PlanView traces={traces} maxHeight={340} enlargedPit />
        <Pit {...pit} />
        <Stations live={liveStation} />
      </div>
      <PitLegend />
    </>
  );
}
