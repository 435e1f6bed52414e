import { countedOf, perPlay, type Round } from './round.ts';

/** One athlete, or the pair of a mixed team. */
export interface Team {
  athletes: number[];
  /** The team's hits in each throw that all its athletes have had. */
  hits: number[];
  left: boolean;
}

export interface Standing {
  /** The teams that have a throw to come, by start number. */
  shooting: Team[];
  /** Those out by a cut. */
  eliminated: Team[];
  /** Every team, best first. Teams in one group are tied, or still shooting against each other. */
  groups: Team[][];
}

const MAKE_UP_PENALTY = 3;

export const sum = (values: readonly (number | boolean)[]): number =>
  values.reduce<number>((total, value) => total + Number(value), 0);

/** What a make-up round loses. It is taken once the athlete has no throw to come. */
export function penaltyOf(round: Round, athlete: number): number {
  const counted = countedOf(round, athlete);
  const over = counted.length >= round.programme.targets || round.play.out[athlete] || round.closed;
  if (!over || !round.opened.setup.athletes[athlete - 1]?.makeUp) return 0;
  return Math.min(MAKE_UP_PENALTY, sum(counted.flatMap(({ hits }) => hits)));
}

function teamsOf(round: Round): Team[] {
  const { teamSize } = round.programme;
  return Array.from({ length: round.opened.setup.athletes.length / teamSize }, (_, index) => {
    const athletes = Array.from({ length: teamSize }, (_, member) => index * teamSize + member + 1);
    const scores = athletes.map((athlete) => countedOf(round, athlete).map(({ hits }) => sum(hits)));
    const length = Math.min(...scores.map((score) => score.length));
    return {
      athletes,
      hits: Array.from({ length }, (_, number) => sum(scores.map((score) => score[number] ?? 0))),
      left: athletes.some((athlete) => round.play.out[athlete]),
    };
  });
}

/** Groups of equal score, best first. Within a group the order is kept. */
function byScore(teams: Team[], score: (team: Team) => number): Team[][] {
  const scores = [...new Set(teams.map(score))].sort((a, b) => b - a);
  return scores.map((value) => teams.filter((team) => score(team) === value));
}

const quitBefore = (throws: number) => (team: Team) => team.left && team.hits.length < throws;
const owes = (throws: number) => (team: Team) => team.hits.length < throws;
const byStartNumber = (teams: Team[]): Team[] =>
  teams.toSorted((a, b) => (a.athletes[0] ?? 0) - (b.athletes[0] ?? 0));

/** Tied teams have one throw each, again and again, until the places that matter are decided. */
function shootOff({ programme }: Round, tied: Team[][]): Pick<Standing, 'shooting' | 'groups'> {
  let groups = tied;
  for (let throws = programme.targets + 1; ; throws++) {
    const contested = (group: Team[], index: number): boolean =>
      group.length > 1 && groups.slice(0, index).flat().length < programme.shootOffFor;
    const split = (score: (team: Team) => number): Team[][] =>
      groups.flatMap((group, index) => (contested(group, index) ? byScore(group, score) : [group]));

    groups = split((team) => (quitBefore(throws)(team) ? -(team.athletes[0] ?? 0) : 0));
    const shooting = byStartNumber(groups.filter(contested).flat());
    if (shooting.length === 0 || shooting.some(owes(throws))) return { shooting, groups };
    groups = split(({ hits }) => hits[throws - 1] ?? 0);
  }
}

/** Who leads, who is out and who still shoots. It follows from the scores alone, so a correction moves it. */
export const standingOf = perPlay((round): Standing => {
  const { cuts, targets, shootOffFor } = round.programme;
  const hitsIn = (throws: number) => (team: Team) =>
    sum(team.hits.slice(0, throws)) - sum(team.athletes.map((athlete) => penaltyOf(round, athlete)));
  // Tied teams keep the order of their start numbers, which is how a final breaks a tie.
  const ranked = (teams: Team[], throws: number): Team[] => byScore(teams, hitsIn(throws)).flat();
  const alone = (teams: Team[]): Team[][] => teams.map((team) => [team]);

  let field = teamsOf(round);
  const out: Team[] = [];
  const eliminated: Team[] = [];
  for (const { after, keep } of [...cuts, { after: targets, keep: Infinity }]) {
    out.unshift(...ranked(field.filter(quitBefore(after)), after));
    field = field.filter((team) => !out.includes(team));
    const walkover = shootOffFor > 0 && field.length === 1;
    if (walkover) break;
    if (field.some(owes(after))) return { shooting: field, eliminated, groups: [field, ...alone(out)] };
    const leaving = ranked(field, after).slice(keep);
    out.unshift(...leaving);
    eliminated.push(...leaving);
    field = field.filter((team) => !leaving.includes(team));
  }
  const { shooting, groups } = shootOff(round, byScore(field, hitsIn(targets)));
  return { shooting, eliminated, groups: [...groups, ...alone(out)] };
});
