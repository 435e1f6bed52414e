import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { auditThrows, follow, throwsOf } from './index.ts';

/** The 30 legal orders of 0 (left launcher), 1 (centre) and 2 (right), found by trying all 243. */
const ORDERS = Array.from({ length: 243 }, (_, n) =>
  n.toString(3).padStart(5, '0').split('').map(Number),
).filter((order) => order.toSorted((a, b) => a - b).join('') === '00122');
const chance = (...key) => createHash('sha256').update(key.join()).digest().readUInt32BE() % 30;

/** A round in firing order. `pick` numbers the order that an athlete gets on a station. */
function round(label, athletes = 6, pick = (athlete, station) => chance(label, athlete, station)) {
  return Array.from({ length: 25 * athletes }, (_, at) => {
    const [place, target] = [at % athletes, Math.floor(at / athletes)];
    const [athlete, station] = [place + 1, ((place + target) % 5) + 1];
    const launcher = station * 3 - 2 + ORDERS[pick(athlete, station)][Math.floor(target / 5)];
    return { round: label, athlete, station, launcher, noTarget: false, row: String(at + 2) };
  });
}
const rounds = (count, pick) =>
  Array.from({ length: count }, (_, at) =>
    round(at + 1, 6, (athlete, station) => pick(at, athlete, station)),
  ).flat();
const places = (throws) =>
  auditThrows(throws).findings.map(({ kind, athlete, station }) => [kind, athlete, station]);
const otherInGroup = ({ launcher }) => (launcher % 3 === 0 ? launcher - 1 : launcher + 1);
const FAIR = round(1);
/** Athlete 3's second target, on station 4. */
const AT = 8;
const withBefore = (...changes) =>
  FAIR.toSpliced(AT, 0, ...changes.map((change) => ({ ...FAIR[AT], noTarget: true, ...change })));

describe('the audit of a round', () => {
  it.each([1, 2, 3, 4, 5, 6])('passes a fair squad of %d', (athletes) =>
    expect(auditThrows(round(1, athletes))).toMatchObject({ verdict: 'pass', findings: [], notes: [] }),
  );

  it('names the athlete and the station of any one changed target, and no other', () => {
    for (const [at, each] of FAIR.entries()) {
      expect(places(FAIR.with(at, { ...each, launcher: otherInGroup(each) }))).toEqual([
        ['distribution', each.athlete, each.station],
      ]);
    }
  });

  it('wants a NO TARGET repeated from the same launcher', () => {
    expect(places(withBefore({}, {}))).toEqual([]);
    expect(places(withBefore({ launcher: otherInGroup(FAIR[AT]) }))).toEqual([['wrong-repeat', 3, 4]]);
    expect(places(FAIR.with(AT, { ...FAIR[AT], noTarget: true }))).toContainEqual(['wrong-repeat', 3, 4]);
  });

  it('fails a scored target from another group, and only notes one that was a NO TARGET', () => {
    expect(places(FAIR.with(AT, { ...FAIR[AT], launcher: 1 }))).toEqual([['wrong-group', 3, 4]]);
    expect(auditThrows(withBefore({ launcher: 1 }))).toMatchObject({
      verdict: 'pass',
      notes: [{ kind: 'wrong-group' }],
    });
  });

  it('fails an extra target, and one missing from the middle', () => {
    expect(places(withBefore({ noTarget: false }))).toEqual([['distribution', 3, 4]]);
    expect(places(FAIR.toSpliced(AT, 1))).toEqual([
      ['rotation', 3, 4],
      ['unfinished', 3, null],
    ]);
  });

  it('calls a round unfinished wherever it stops, unless it is already unfair', () => {
    for (let length = 0; length < 150; length++)
      expect(auditThrows(FAIR.slice(0, length)).verdict).toBe('unfinished');
    expect(
      auditThrows(FAIR.slice(0, 90).map((each) => ({ ...each, launcher: each.station * 3 }))).verdict,
    ).toBe('fail');
  });

  it('reads a log that is sorted, or newest first', () => {
    expect(places(withBefore({}).toSorted((a, b) => a.athlete - b.athlete || a.station - b.station))).toEqual(
      [],
    );
    expect(places(withBefore({}).toReversed())).toEqual([]);
  });

  it('keeps rounds apart, named or not', () => {
    const log = [...round(1), ...round(2, 3), ...round(3).slice(0, 40)];
    for (const throws of [log, log.map((each) => ({ ...each, round: null }))]) {
      expect(auditThrows(throws).rounds.map(({ verdict, targets }) => [verdict, targets])).toEqual([
        ['pass', 150],
        ['pass', 75],
        ['unfinished', 40],
      ]);
    }
  });

  it('refuses more than 1,000 rounds', () =>
    expect(() => auditThrows(Array.from({ length: 1001 }, (_, at) => ({ ...FAIR[0], round: at })))).toThrow(
      '1,000 rounds',
    ));
});

describe('the audit of many rounds', () => {
  it('raises no alarm on 1,000 fair logs of five rounds, or on one of 500', () => {
    const logs = Array.from(
      { length: 1000 },
      (_, log) => auditThrows(rounds(5, (...key) => chance(log, ...key))).verdict,
    );
    expect(logs.filter((verdict) => verdict !== 'pass')).toEqual([]);
    expect(auditThrows(rounds(500, chance)).verdict).toBe('pass');
  });

  it('names a round that repeats another', () => {
    const { verdict, findings } = auditThrows(rounds(12, (at, ...key) => chance(at === 9 ? 2 : at, ...key)));
    expect(verdict).toBe('fail');
    expect(findings.map(({ message }) => message.en)).toEqual([
      expect.stringMatching(/^Round 10 repeats sequences of round 3.* 6 of/),
    ]);
  });

  it.each([
    [
      'never throws the centre first',
      'more often',
      (...key) => ORDERS.indexOf(ORDERS.filter(([first]) => first !== 1)[chance(...key) % 24]),
    ],
    [
      'keeps three orders for each station',
      'on the station',
      (at, athlete, station) => station * 3 + (chance(at, athlete, station) % 3),
    ],
    [
      'steps through the orders',
      'station before',
      (at, athlete, station) => (chance(at, athlete) + station) % 30,
    ],
    ['gives the whole squad one order', 'athlete before', (at, _, station) => chance(at, station)],
    ['shifts the last round by one', 'round before', (at, ...key) => (chance(...key) + at) % 30],
  ])('finds in 20 rounds a controller that %s', (_, how, pick) => {
    const found = auditThrows(rounds(20, pick)).findings.find(({ kind }) => kind === 'predictable');
    expect(found?.message.en).toContain(how);
  });

  it('only notes a repeat among fewer than five rounds', () => {
    const { verdict, notes } = auditThrows(rounds(2, (_, ...key) => chance(...key)));
    expect([verdict, notes.at(-1)?.kind]).toEqual(['pass', 'repeated']);
  });
});

describe('following a round from its releases alone', () => {
  const heard = (throws, targets = Array(6).fill(25)) =>
    follow({
      targets,
      releases: throws.map(({ launcher, broken = false, mark = null }, id) => ({
        id,
        at: '',
        launcher,
        broken,
        mark,
        markedBy: null,
        addedBy: null,
      })),
    });
  const bare = (throws) =>
    throws.map(({ athlete, station, launcher, noTarget }) => [athlete, station, launcher, noTarget]);
  const inferred = (throws, targets?) => bare(throwsOf(heard(throws, targets).releases));

  it.each([1, 3, 4, 5, 6])('finds every athlete and NO TARGET in a squad of %d', (athletes) => {
    const log = round(1, athletes).flatMap((each, at, all) =>
      chance(at) < 4 || at === all.length - 1 ? [{ ...each, noTarget: true }, each] : [each],
    );
    expect(inferred(log, Array(athletes).fill(25))).toEqual(bare(log));
  });

  it('needs a broken clay or a mark where two athletes in a row use one station', () => {
    const pair = round(1, 2);
    for (const clue of [{ broken: true }, { mark: 'no-target' }]) {
      for (const at of [1, 2, 11, 12]) {
        const log = pair.toSpliced(at, 0, { ...pair[at], noTarget: true, ...clue });
        expect(inferred(log, [25, 25])).toEqual(bare(log));
      }
    }
  });

  it.each([
    ['a wrong repeat', withBefore({ launcher: otherInGroup(FAIR[AT]) })],
    ['a voided target from another group', withBefore({ launcher: 1 })],
    ['a scored target from another group', FAIR.with(AT, { ...FAIR[AT], launcher: 4 })],
    ['a release that was never heard', FAIR.toSpliced(AT, 1)],
  ])('keeps its place after %s', (_, log) => expect(inferred(log)).toEqual(bare(log)));

  it('follows the rest when an athlete has left', () => {
    const log = FAIR.filter(({ athlete }, at) => athlete !== 2 || at < 60);
    expect(inferred(log, [25, 10, 25, 25, 25, 25])).toEqual(bare(log));
  });

  it('says who is next, and leaves out trial targets and the next squad', () => {
    expect(heard(FAIR.slice(0, 6)).next).toEqual({ athlete: 1, station: 2 });
    expect(inferred([{ launcher: 2, mark: 'ignored' }, ...FAIR, ...round(2).slice(0, 8)])).toEqual(
      bare(FAIR),
    );
  });
});
