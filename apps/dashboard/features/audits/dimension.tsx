import type { ReactNode } from 'react';
import type { LayoutCheck, LayoutItem, RangeLayout } from '#contracts';
import { checkName, LAYOUT_RULES, valueAt } from '#rules/audits';
import { useFormat, useText } from '../../kit/index.ts';

export interface Surveyed {
  layout: RangeLayout;
  checks: LayoutCheck[];
}

export type Point = [x: number, y: number];

/** The length to draw: the usual one where none is measured, and never so far off that the picture falls apart. */
export function drawn(layout: RangeLayout, item: LayoutItem, launcher: number | null = null): number {
  const { example } = LAYOUT_RULES[item];
  return Math.min(example * 2, Math.max(example / 3, valueAt(layout, item, launcher) ?? example));
}

export const failing = ({ checks }: Surveyed, item: LayoutItem, launcher: number | null = null): boolean =>
  checks.some(
    (each) =>
      each.item === item && each.state === 'fail' && (each.launcher === null || each.launcher === launcher),
  );

/** The first launcher whose value breaks the rule, else the first measured alone. */
export function worst({ checks }: Surveyed, item: LayoutItem): number | null {
  const own = checks.filter((each) => each.item === item && each.value !== null);
  return (own.find(({ state }) => state === 'fail') ?? own[0])?.launcher ?? null;
}

interface Props {
  of: Surveyed;
  item: LayoutItem;
  launcher?: number | null;
  from: Point;
  to: Point;
  /** The height of its figure, in the drawing's metres. */
  size: number;
  /** Puts the figure below a level line, or left of an upright one. */
  flip?: boolean;
}

/** A dimension line with its figure. */
export function Dimension({
  of,
  item,
  launcher = null,
  from: [x1, y1],
  to: [x2, y2],
  size,
  flip,
}: Props): ReactNode {
  const t = useText();
  const format = useFormat();
  const value = valueAt(of.layout, item, launcher);
  const fails = failing(of, item, launcher);
  const figure = format.number(value ?? LAYOUT_RULES[item].example);
  const upright = x1 === x2;
  const tick = size / 4;
  const end = (x: number, y: number): string =>
    upright ? `M${x - tick} ${y}h${2 * tick}` : `M${x} ${y - tick}v${2 * tick}`;
  const side = flip ? 'end' : 'start';
  return (
    <g className={fails ? 'dimension fails' : 'dimension'}>
      <title>{t(checkName(item, launcher))}</title>
      <path d={`M${x1} ${y1}L${x2} ${y2}${end(x1, y1)}${end(x2, y2)}`} />
      <text
        fontSize={size}
        textAnchor={upright ? side : 'middle'}
        x={(x1 + x2) / 2 + (upright ? (flip ? -size : size) / 3 : 0)}
        y={(y1 + y2) / 2 + (upright ? 0 : (flip ? size : -size) * 0.8)}
      >
        {fails && '✗ '}
        {value === undefined ? `(${figure})` : figure}
      </text>
    </g>
  );
}
