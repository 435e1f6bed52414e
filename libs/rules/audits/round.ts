import type { AuditedRound } from '#contracts';
import { fill } from '#language';
import { groupOf } from '#rules/tables';
import { type Found, text } from './finding.ts';

export type Label = number | string;

/** One line of a log: a target that left a launcher for an athlete on a station. */
export interface Throw {
  /** Null if the log does not name its rounds. */
  round: Label | null;
  athlete: Label;
  station: number;
  launcher: number;
  noTarget: boolean;
  /** Where to find it, for messages. */
  row: string;
}

export const TARGETS_EACH = 25;
const STATIONS = [1, 2, 3, 4, 5];
/** Targets due on a station from its left, centre and right launchers. */
const DUE = [2, 1, 2];

export function grouped<Key, Item>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];
    group.push(item);
    groups.set(keyOf(item), group);
  }
  return groups;
}

function distribution(station: number, launchers: number[]): Found[] {
  const first = station * 3 - 2;
  const counts = DUE.map((_, place) => launchers.filter((launcher) => launcher === first + place).length);
  const over = counts.findIndex((count, place) => count > (DUE[place] ?? 0));
  if (over < 0 && launchers.length <= 5) return [];
  const [left = 0, centre = 0, right = 0] = counts;
  let cause = fill(text.oneTooOften, { launcher: first + over });
  if (launchers.length > 5) cause = fill(text.tooMany, { count: launchers.length });
  else if (left + right === 5) cause = text.noCentre;
  return [
    { kind: 'distribution', station, phrase: text.distribution, values: { cause, left, centre, right } },
  ];
}

function wrongGroups(throws: Throw[]): Found[] {
  return throws
    .filter(({ launcher, station }) => groupOf(launcher) !== station)
    .map(({ launcher, station, noTarget, row }) => ({
      kind: 'wrong-group',
      station,
      phrase: noTarget ? text.voidedGroup : text.wrongGroup,
      values: { launcher, group: groupOf(launcher), row },
      note: noTarget,
    }));
}

/** A NO TARGET from another group says nothing of the launcher that was due, so it is passed over. */
function wrongRepeats(all: Throw[]): Found[] {
  const throws = all.filter(({ launcher, station, noTarget }) => !noTarget || groupOf(launcher) === station);
  const finished = throws.filter(({ noTarget }) => !noTarget).length >= TARGETS_EACH;
  const found: Found[] = [];
  let owed: Throw | undefined;
  for (const each of throws) {
    const { station, launcher, row } = each;
    if (owed && owed.station !== station) {
      found.push({
        kind: 'wrong-repeat',
        station: owed.station,
        phrase: text.notRepeated,
        values: { launcher: owed.launcher, row: owed.row },
        note: finished,
      });
      owed = undefined;
    } else if (owed && owed.launcher !== launcher) {
      found.push({
        kind: 'wrong-repeat',
        station,
        phrase: text.wrongRepeat,
        values: { owed: owed.launcher, launcher, row },
      });
    }
    owed = each.noTarget ? (owed ?? each) : undefined;
  }
  return found;
}

/** How often an athlete moves this many stations to the right between scored targets. */
const steps = (scored: Throw[], step: number): number =>
  scored.filter(({ station }, at) => at > 0 && (station - (scored[at - 1]?.station ?? 0) + 5) % 5 === step)
    .length;

/** Tells a target missing from the middle of a round from a round that stopped. A sorted log shows no rotation. */
function gaps(scored: Throw[]): Found[] {
  if (scored.length >= TARGETS_EACH || steps(scored, 0) > steps(scored, 1)) return [];
  return scored.slice(1).flatMap(({ station: other, row }, before) => {
    const station = ((scored[before]?.station ?? 0) % 5) + 1;
    return other === station
      ? []
      : [{ kind: 'rotation', station, phrase: text.rotation, values: { other, row } }];
  });
}

const scoredOf = (throws: Throw[]): Throw[] => throws.filter(({ noTarget }) => !noTarget);

function auditAthlete(
  athlete: Label,
  listed: Throw[],
): AuditedRound['athletes'][number] & { count: number; found: Found[] } {
  const newestFirst = steps(scoredOf(listed), 4) > Math.max(3, scoredOf(listed).length / 2);
  const throws = newestFirst ? listed.toReversed() : listed;
  const scored = scoredOf(throws);
  const byStation = STATIONS.map((station) =>
    scored.filter((each) => each.station === station).map(({ launcher }) => launcher),
  );
  const found = [
    ...wrongGroups(throws),
    ...wrongRepeats(throws),
    ...gaps(scored),
    ...byStation.flatMap((launchers, at) => distribution(at + 1, launchers)),
  ].map((each) => ({ ...each, athlete }));
  const stations = byStation.map((launchers, at) => ({
    launchers,
    ok: !found.some(({ station, note }) => station === at + 1 && !note),
  }));
  return { athlete, stations, count: scored.length, found };
}

/** Audits one round. `squad` names athletes who belong to it even if they have had no target yet. */
export function auditRound(
  round: Label,
  throws: Throw[],
  squad: readonly Label[],
): { summary: AuditedRound; found: Found[] } {
  const own = grouped(throws, ({ athlete }) => athlete);
  const athletes = [...new Set([...squad, ...own.keys()])].map((athlete) =>
    auditAthlete(athlete, own.get(athlete) ?? []),
  );
  const found = athletes.flatMap((athlete) => athlete.found);
  const failed = found.some(({ note }) => !note);
  const targets = scoredOf(throws).length;
  const short = athletes.filter(({ count }) => count < TARGETS_EACH);
  if (short.length === athletes.length) {
    found.push({
      kind: 'unfinished',
      phrase: text.unfinished,
      values: { count: targets, due: athletes.length * TARGETS_EACH },
    });
  } else {
    for (const { athlete, count } of short)
      found.push({ kind: 'unfinished', athlete, phrase: text.leftEarly, values: { count } });
  }
  const unfailed = short.length > 0 ? 'unfinished' : 'pass';
  return {
    summary: {
      round,
      verdict: failed ? 'fail' : unfailed,
      targets,
      noTargets: throws.length - targets,
      athletes: athletes.map(({ athlete, stations }) => ({ athlete, stations })),
    },
    found: found.map((each) => ({ ...each, round })),
  };
}
