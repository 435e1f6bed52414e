import type { ReactNode } from 'react';
import type { Point } from '#contracts';
import { stationPosition } from '#rules/tables';
import { arc, CARRY_M, polyline, STATIONS, type Projection } from './geometry.ts';
import { viewNames } from './names.ts';
import { View, type Trace } from './trace.tsx';

const FAR_M = 84;
const WIDE_M = 132;
const SECTOR_DEG = 50;
const ORIGIN: Point = [0, 0, 0];
const PIT: Point[] = [
  [-10, 0, 0],
  [10, 0, 0],
  [10, -2, 0],
  [-10, -2, 0],
];

const outerEnd = (points: readonly Point[]): Point => points.at(-1) ?? ORIGIN;

function Field({ project }: { project: Projection }): ReactNode {
  return (
    <>
      <polygon
        className="ground"
        points={polyline([ORIGIN, ...arc(CARRY_M, -SECTOR_DEG, SECTOR_DEG)], project)}
      />
      {[-45, -30, -15, 0, 15, 30, 45].map((angle) => (
        <polyline
          key={angle}
          className="grid"
          points={polyline([ORIGIN, outerEnd(arc(CARRY_M, angle, angle))], project)}
        />
      ))}
      {[25, 50, CARRY_M].map((radius) => {
        const line = arc(radius, -SECTOR_DEG, SECTOR_DEG);
        const [x, y] = project(outerEnd(line));
        return (
          <g key={radius}>
            <polyline className={radius === CARRY_M ? 'mark' : 'grid'} points={polyline(line, project)} />
            <text x={x - 14} y={y + 20}>
              {radius} m
            </text>
          </g>
        );
      })}
      <polygon className="solid" points={polyline(PIT, project)} />
    </>
  );
}

function Stations({ project }: { project: Projection }): ReactNode {
  return STATIONS.map((station) => {
    const { x, y } = stationPosition(station);
    const [left, top] = project([x, y, 0]);
    return <rect key={station} className="solid" x={left - 2} y={top - 2} width={4} height={4} />;
  });
}

interface Props {
  traces: readonly Trace[];
  maxHeight?: number;
  /** Ends at the pit, with lines that open out to an enlarged pit drawn below the view. */
  enlargedPit?: boolean;
  /** More to draw on the ground, below the flights. */
  overlay?: (project: Projection) => ReactNode;
}

/** The field from above, to scale. */
export function PlanView({ traces, maxHeight = 380, enlargedPit, overlay }: Props): ReactNode {
  const landings = traces.map(({ path }) => outerEnd(path));
  const far = Math.max(FAR_M, ...landings.map(([, y]) => y + 4));
  const wide = Math.max(WIDE_M, ...landings.map(([x]) => Math.abs(x) * 2 + 4));
  const deep = far + (enlargedPit ? 9 : 18);
  return (
    <View
      label={viewNames.plan}
      traces={traces}
      draw={(width) => {
        const scale = Math.min(width / wide, maxHeight / deep);
        const height = deep * scale;
        const project: Projection = ([x, y]) => [width / 2 + x * scale, (far - y) * scale];
        const opening = `${polyline(PIT.slice(2), project)} 4,${height} ${width - 4},${height}`;
        const ground = (
          <>
            <Field project={project} />
            {enlargedPit ? <polygon className="ground" points={opening} /> : <Stations project={project} />}
            {overlay?.(project)}
          </>
        );
        return { height, project, ground };
      }}
    />
  );
}
