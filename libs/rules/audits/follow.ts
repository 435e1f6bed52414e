import type { FollowedRelease, Following, ReleaseReading } from '#contracts';
import { groupOf } from '#rules/tables';
import { TARGETS_EACH, type Throw } from './round.ts';

interface Release extends Pick<FollowedRelease, 'id' | 'at' | 'launcher' | 'markedBy' | 'addedBy'> {
  broken: boolean;
  mark: ReleaseReading | null;
}

/** All that is known of another controller's round. */
export interface Followed {
  /** For each athlete 25, or how many they shot before leaving. */
  targets: number[];
  /** In the order they were thrown. */
  releases: Release[];
}

interface Turn {
  athlete: number;
  station: number;
}

/** How unusual each explanation is. Only their order and sums matter. */
const COST = {
  noTarget: 10,
  otherRepeat: 4,
  afterTheEnd: 15,
  voidedGroup: 20,
  unheard: 26,
  scoredGroup: 30,
  scoredBroken: 12,
};

/** One way to explain the releases so far, from the last one back. */
interface Story {
  cost: number;
  result?: ReleaseReading;
  turn?: Turn;
  before?: Story;
}

const turnsOf = (targets: number[]): Turn[] =>
  Array.from({ length: TARGETS_EACH }, (_, target) =>
    targets.flatMap((shot, place) =>
      target < shot ? [{ athlete: place + 1, station: ((place + target) % 5) + 1 }] : [],
    ),
  ).flat();

/** What a release may have been if it came on this turn, and at what cost. */
function readings(
  release: Release,
  next: Release | undefined,
  turn: Turn | undefined,
): [ReleaseReading, number][] {
  if (release.mark === 'ignored') return [['ignored', 0]];
  if (!turn) return [['ignored', release.mark ? 10 * COST.afterTheEnd : COST.afterTheEnd]];
  const own = groupOf(release.launcher) === turn.station;
  const repeat =
    (release.broken ? 0 : COST.noTarget) +
    (next && next.launcher !== release.launcher ? COST.otherRepeat : 0);
  const both: [ReleaseReading, number][] = [
    ['scored', (own ? 0 : COST.scoredGroup) + (release.broken ? COST.scoredBroken : 0)],
    ['no-target', own ? repeat : COST.voidedGroup],
  ];
  return both.filter(([result]) => result === (release.mark ?? result));
}

/**
 * Infers whose each release was, from the rotation and the launchers' groups: the cheapest story that agrees
 * with the referee's marks, by dynamic programming over the turns. It never looks at the 2-2-1 rule that is then audited.
 */
export function follow({ targets, releases }: Followed): Omit<Following, 'open'> {
  const turns = turnsOf(targets);
  /** By the number of turns taken. */
  let stories: (Story | undefined)[] = [{ cost: 0 }];
  releases.forEach((release, at) => {
    const next = releases.slice(at + 1).find(({ mark }) => mark !== 'ignored');
    const after: (Story | undefined)[] = [];
    let best: { story: Story; cost: number } | undefined;
    for (let taken = 0; taken <= turns.length; taken++) {
      const story = stories[taken];
      if (best) best.cost += COST.unheard;
      if (story && story.cost <= (best?.cost ?? Infinity)) best = { story, cost: story.cost };
      if (!best) continue;
      for (const [result, price] of readings(release, next, turns[taken])) {
        const [reached, cost] = [taken + (result === 'scored' ? 1 : 0), best.cost + price];
        if (cost >= (after[reached]?.cost ?? Infinity)) continue;
        after[reached] = {
          cost,
          result,
          turn: result === 'ignored' ? undefined : turns[taken],
          before: best.story,
        };
      }
    }
    stories = after;
  });

  const costs = Array.from(stories, (story) => story?.cost ?? Infinity);
  const taken = costs.indexOf(Math.min(...costs));
  const told: Story[] = [];
  for (let story = stories[taken]; story?.result; story = story.before) told.unshift(story);
  return {
    targets,
    next: turns[taken] ?? null,
    releases: releases.map(({ id, at, launcher, markedBy, addedBy }, place) => {
      const { turn, result = 'ignored' } = told[place] ?? {};
      return {
        id,
        at,
        athlete: turn?.athlete ?? null,
        station: turn?.station ?? null,
        launcher,
        result,
        markedBy,
        addedBy,
      };
    }),
  };
}

export const throwsOf = (releases: FollowedRelease[]): Throw[] =>
  releases.flatMap(({ athlete, station, launcher, result }, at) =>
    athlete && station
      ? [{ round: 1, athlete, station, launcher, noTarget: result === 'no-target', row: String(at + 1) }]
      : [],
  );
