import { useEffect, useState, type ReactNode } from 'react';
import type { Point } from '#contracts';
import { useWidth } from '../display/width.ts';
import { useText, type Text } from '../text.ts';
import { flown, polyline, type Projection } from './geometry.ts';

/** A flight to draw. A `Flight` of the contracts is one as it stands. */
export interface Trace {
  path: readonly Point[];
  flightS: number;
  /** Written where it lands. */
  label?: string;
  /** `faint` for earlier flights, `dashed` for a reference to compare with. */
  style?: 'faint' | 'dashed' | 'warning';
  /** When it left, by `performance.now()`: it then flies in real time. */
  startedAt?: number;
  /** Or how far it has flown, from 0 to 1. With neither, the whole flight is drawn. */
  progress?: number;
}

function useProgress({ startedAt, flightS, progress = 1 }: Trace): number {
  const [now, setNow] = useState(() => performance.now());
  useEffect(() => {
    if (startedAt === undefined) return undefined;
    let frame = requestAnimationFrame(function draw(time) {
      setNow(time);
      if (time < startedAt + flightS * 1000) frame = requestAnimationFrame(draw);
    });
    return () => cancelAnimationFrame(frame);
  }, [startedAt, flightS]);
  return startedAt === undefined ? progress : (now - startedAt) / (flightS * 1000);
}

function TraceLine({ trace, project }: { trace: Trace; project: Projection }): ReactNode {
  const progress = useProgress(trace);
  const path = flown(trace.path, progress);
  const clay = path.at(-1);
  if (!clay || progress < 0) return null;
  const [x, y] = project(clay);
  const landed = progress >= 1;
  return (
    <g className={`trace ${trace.style ?? ''} ${landed ? 'landed' : 'flying'}`}>
      <polyline points={polyline(path, project)} />
      <circle cx={x} cy={y} r={landed ? 3 : 5} />
      {landed && trace.label && (
        <text x={x} y={y - 9} textAnchor="middle">
          {trace.label}
        </text>
      )}
    </g>
  );
}

interface Drawing {
  height: number;
  project: Projection;
  ground: ReactNode;
}

/** Drawn in pixels for the width it has, so that its lettering is the same size on every screen. */
export function View(props: {
  label: Text;
  traces: readonly Trace[];
  draw: (width: number) => Drawing;
}): ReactNode {
  const t = useText();
  const [frame, width] = useWidth();
  const { height, project, ground } = props.draw(width || 300);
  return (
    <div ref={frame} className="view">
      <svg viewBox={`0 0 ${width || 300} ${height}`} role="img" aria-label={t(props.label)}>
        {ground}
        {props.traces.map((trace, index) => (
          <TraceLine
            key={trace.startedAt ? `at ${trace.startedAt} ${trace.label}` : index}
            {...{ trace, project }}
          />
        ))}
      </svg>
    </div>
  );
}
