import type { ReactNode } from 'react';
import { CARRY_M, type Projection } from './geometry.ts';
import { viewNames } from './names.ts';
import { View, type Trace } from './trace.tsx';

const MARGIN = { left: 40, right: 10, top: 12, bottom: 26 };

interface Props {
  traces: readonly Trace[];
  /** More to draw below the flights. Its points are [0, distance, height]. */
  overlay?: (project: Projection) => ReactNode;
}

/** Height against distance from the launcher. Height is drawn larger than distance. */
export function SideView({ traces, overlay }: Props): ReactNode {
  const unrolled = traces.map((trace): Trace => {
    const [fromX = 0] = trace.path[0] ?? [];
    return { ...trace, path: trace.path.map(([x, y, z]) => [0, Math.hypot(x - fromX, Math.max(0, y)), z]) };
  });
  const points = unrolled.flatMap(({ path }) => path);
  const far = Math.max(CARRY_M + 6, ...points.map(([, y]) => y + 4));
  const top = Math.ceil(Math.max(10, ...points.map(([, , z]) => z)) / 5) * 5;
  return (
    <View
      label={viewNames.side}
      traces={unrolled}
      draw={(width) => {
        const height = Math.min(280, width * 0.68);
        const project: Projection = ([, y, z]) => [
          MARGIN.left + (y / far) * (width - MARGIN.left - MARGIN.right),
          MARGIN.top + (1 - z / top) * (height - MARGIN.top - MARGIN.bottom),
        ];
        const level = height - MARGIN.bottom;
        const ground = (
          <>
            {[0, top / 2, top].map((z) => {
              const [x, y] = project([0, 0, z]);
              return (
                <g key={z}>
                  <line
                    className={z === 0 ? 'mark' : 'grid'}
                    x1={x}
                    x2={width - MARGIN.right}
                    y1={y}
                    y2={y}
                  />
                  {Number.isInteger(z) && (
                    <text x={x - 6} y={y + 4} textAnchor="end">
                      {z} m
                    </text>
                  )}
                </g>
              );
            })}
            {[10, 25, 50, CARRY_M].map((distance) => {
              const [x] = project([0, distance, 0]);
              return (
                <g key={distance}>
                  <line className="grid" x1={x} x2={x} y1={MARGIN.top} y2={level} />
                  <text x={x} y={level + 18} textAnchor="middle">
                    {distance} m
                  </text>
                </g>
              );
            })}
            {overlay?.(project)}
          </>
        );
        return { height, project, ground };
      }}
    />
  );
}
