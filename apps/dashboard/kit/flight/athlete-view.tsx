import type { ReactNode } from 'react';
import { stationPosition } from '#rules/tables';
import { useText } from '../text.ts';
import { arc, CARRY_M, polyline, type Projection } from './geometry.ts';
import { viewNames } from './names.ts';
import { View, type Trace } from './trace.tsx';

const EYE_M = 1.6;
/** Half the width of the view over its depth: 42° to each side, enough for a 45° target to land in it. */
const HALF_FIELD = 0.9;

/** In perspective, from the eye of an athlete on `station` who looks straight ahead. */
export function AthleteView({ traces, station }: { traces: readonly Trace[]; station: number }): ReactNode {
  const t = useText();
  const eye = stationPosition(station);
  return (
    <View
      label={t(viewNames.athlete, { station })}
      traces={traces}
      draw={(width) => {
        const height = Math.min(280, width * 0.68);
        const focal = width / 2 / HALF_FIELD;
        const horizon = height * 0.62;
        const project: Projection = ([x, y, z]) => {
          const depth = y - eye.y;
          return [width / 2 + (focal * (x - eye.x)) / depth, horizon - (focal * (z - EYE_M)) / depth];
        };
        const ground = (
          <>
            <rect className="ground" y={horizon} width={width} height={height - horizon} />
            <line className="grid" x2={width} y1={horizon} y2={horizon} />
            <polyline className="mark" points={polyline(arc(CARRY_M, -70, 70), project)} />
            {[-6, -2, 2, 6].map((side) => (
              <polyline
                key={side}
                className="grid"
                points={polyline(
                  [
                    [eye.x + side, eye.y + 1, 0],
                    [eye.x + side, -2, 0],
                  ],
                  project,
                )}
              />
            ))}
            <polygon
              className="solid"
              points={polyline(
                [
                  [-10, 0, 0],
                  [10, 0, 0],
                  [10, -2, 0],
                  [-10, -2, 0],
                ],
                project,
              )}
            />
          </>
        );
        return { height, project, ground };
      }}
    />
  );
}
