import { createContext, use } from 'react';
import type { Output, RangePermission, Role } from '#contracts';
import { GRANTS } from './contracts.ts';

export type MyRange = Output<'listRanges'>['items'][number];

export const RangeContext = createContext<MyRange | null>(null);

/** The range on screen, with the person's roles on it. */
export function useRange(): MyRange {
  const range = use(RangeContext);
  if (!range) throw new Error('useRange needs a page or a panel of a range');
  return range;
}

export function allows(roles: readonly Role[], permission: RangePermission = 'view'): boolean {
  return GRANTS[permission].some((role) => roles.includes(role));
}

export const useCan = (permission: RangePermission): boolean => allows(useRange().roles, permission);

/** `const to = useRangePath()`, then `<Link href={to('launchers/7')}>`. */
export function useRangePath(): (path?: string) => string {
  const { id } = useRange();
  return (path) => (path ? `/ranges/${id}/${path}` : `/ranges/${id}`);
}

/** The replay of a moment, or of a round or one of its targets: `to(replayPath({ at, round, commandId }))`. */
export function replayPath(place: {
  at?: string | null;
  round?: string | null;
  commandId?: string | null;
  /** Names a target of the round that has no command. */
  throw?: number | null;
  launcher?: number | null;
}): string {
  const given = Object.entries(place).flatMap(([key, value]) => (value ? [[key, String(value)]] : []));
  return `replay?${new URLSearchParams(given).toString()}`;
}
