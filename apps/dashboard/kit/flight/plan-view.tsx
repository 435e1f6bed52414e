import type { ReactNode } from 'react';
import { arc, CARRY_M, polyline, STATION_Y_M, STATIONS, stationX, type Projection } from './geometry.ts';
import { viewNames } from './names.ts';
import { View, type Trace } from './trace.tsx';

const FAR_M = 86;
const NEAR_M = -18;
const WIDE_M = 136;
const SECTOR_DEG = 50;

function Ground({ project, scale }: { project: Projection; scale: number }): ReactNode {
  const [pitX, pitY] = project([-10, 0, 0]);
  return (
    <>
      <polygon
        className="ground"
        points={polyline([[-8, 0, 0], ...arc(CARRY_M, -SECTOR_DEG, SECTOR_DEG), [8, 0, 0]], project)}
      />
      {[-45, -30, -15, 0, 15, 30, 45].map((angle) => (
        <polyline
          key={angle}
          className="grid"
          points={polyline([[0, 0, 0], ...arc(CARRY_M, angle, angle).slice(-1)], project)}
        />
      ))}
      {[25, 50, CARRY_M].map((radius) => {
        const line = arc(radius, -SECTOR_DEG, SECTOR_DEG);
        const [x, y] = project(line.at(-1) ?? [0, 0, 0]);
        return (
          <g key={radius}>
            <polyline className={radius === CARRY_M ? 'mark' : 'grid'} points={polyline(line, project)} />
            <text x={x + 2} y={y + 16 + (CARRY_M - radius) * scale * 0.08} textAnchor="middle">
              {radius} m
            </text>
          </g>
        );
      })}
      <rect className="solid" x={pitX} y={pitY} width={20 * scale} height={2 * scale} rx={1} />
      {STATIONS.map((station) => {
        const [x, y] = project([stationX(station) - 0.7, STATION_Y_M + 0.7, 0]);
        return <rect key={station} className="solid" x={x} y={y} width={1.4 * scale} height={1.4 * scale} />;
      })}
    </>
  );
}

/** The field from above, to scale. */
export function PlanView({
  traces,
  maxHeight = 380,
}: {
  traces: readonly Trace[];
  maxHeight?: number;
}): ReactNode {
  const far = Math.max(FAR_M, ...traces.map(({ path }) => (path.at(-1)?.[1] ?? 0) + 6));
  const wide = Math.max(WIDE_M, ...traces.map(({ path }) => Math.abs(path.at(-1)?.[0] ?? 0) * 2 + 8));
  return (
    <View
      label={viewNames.plan}
      traces={traces}
      draw={(width) => {
        const scale = Math.min(width / wide, maxHeight / (far - NEAR_M));
        const project: Projection = ([x, y]) => [width / 2 + x * scale, (far - y) * scale];
        return { height: (far - NEAR_M) * scale, project, ground: <Ground {...{ project, scale }} /> };
      }}
    />
  );
}
