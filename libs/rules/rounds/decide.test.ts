import { describe, expect, it } from 'vitest';
import { given, PaperRound, squadOf } from '../../../tests/rounds/given.ts';
import { resultsOf } from './targets.ts';

const launchersOf = (paper) => paper.next.releases.map(({ launcher }) => launcher);
const places = (paper) => paper.view.athletes.map(({ place }) => place);

describe('a round of trap', () => {
  it('fires nothing until the referee has added a value, and the value changes the draw', () => {
    const orderWith = (value) =>
      new PaperRound({ athletes: 1 })
        .when({ type: 'begin', value })
        .shoots()
        .targets.map(({ launcher }) => launcher);
    new PaperRound({}).refuses({ type: 'release', calledAt: '' }, /has not begun/);
    expect(orderWith('1')).toEqual(orderWith('1'));
    expect(orderWith('1')).not.toEqual(orderWith('2'));
    given().refuses({ type: 'begin', value: 'again' }, /next call/);
  });

  it('starts on stations 1 to 5 with the sixth entering on 1, and moves everyone right', () => {
    const { targets } = given().shoots(undefined, ({ number }) => number <= 2);
    expect(targets.map(({ athlete, station }) => `${athlete}@${station}`).join(' ')).toBe(
      '1@1 2@2 3@3 4@4 5@5 6@1 1@2 2@3 3@4 4@5 5@1 6@2',
    );
  });

  it('repeats a NO TARGET from the same launcher, under a new command', () => {
    const paper = given();
    const [first] = paper.next.releases;
    paper.calls().when({ type: 'no-target', reason: 'broken' });
    expect(paper.next).toMatchObject({
      turn: { athlete: 1, number: 1 },
      releases: [{ launcher: first.launcher }],
    });
    expect(paper.next.releases[0].commandId).not.toBe(first.commandId);
  });

  it('repeats a refused release by itself, and leaves an unanswered one to the referee', () => {
    expect(given().calls('refused').view).toMatchObject({
      phase: 'calling',
      turn: { athlete: 1 },
      canUndo: false,
    });
    expect(given().calls('expired').view.phase).toBe('deciding');
    given()
      .when({ type: 'release', calledAt: '' })
      .refuses('hit', /not answered/);
  });

  it('frees two malfunctions and loses the target on the third', () => {
    const paper = given();
    for (const lost of [false, false, true]) paper.calls().when('malfunction').thenRecorded({ lost });
    expect(paper.view.athletes[0]).toMatchObject({ scores: [[false]], malfunctions: 3 });
    paper.calls().when('malfunction').thenRecorded({ lost: false });
  });

  it('warns for time once, and then takes the target', () => {
    const paper = given().when('overtime').thenRecorded({ lost: false });
    expect(paper.view.turn.athlete).toBe(1);
    paper.when('overtime').thenRecorded({ lost: true });
    expect(paper.view).toMatchObject({
      turn: { athlete: 2 },
      athletes: { 0: { scores: [[false]], warnings: 1 } },
    });
    expect(paper.targets).toMatchObject([{ commandId: null, result: 'lost', reason: 'overtime' }]);
  });

  it('undoes decisions back to the last release, and no further', () => {
    const paper = given().calls().when('hit').when({ type: 'absent', athlete: 2 });
    expect(paper.view.turn.athlete).toBe(3);
    expect(paper.when('undo').view.turn.athlete).toBe(2);
    expect(paper.when('undo').view.phase).toBe('deciding');
    paper.refuses('undo', /no decision since/).when('lost');
    expect(paper.targets[0].decisions.map(({ words }) => words.en)).toEqual([
      'Hit',
      'Decision undone',
      'Lost',
    ]);
  });

  it('corrects an earlier score, and only one that exists', () => {
    const paper = given().shoots(undefined, ({ number }) => number <= 2);
    paper.when({ type: 'correct', athlete: 3, number: 1, hits: [false], reason: '' });
    expect(paper.view.athletes.map(({ total }) => total)).toEqual([2, 2, 1, 2, 2, 2]);
    paper.refuses({ type: 'correct', athlete: 3, number: 3, hits: [true], reason: '' }, /no score/);
    paper.refuses({ type: 'correct', athlete: 3, number: 1, hits: [true, true], reason: '' }, /Give 1/);
    paper
      .refuses({ type: 'absent', athlete: 3 }, /already shot/)
      .refuses({ type: 'withdraw', athlete: 7 }, /no target/);
  });

  it('takes three hits from a make-up round', () => {
    const paper = given({ athletes: [{ name: 'Athlete 1', makeUp: true }] }).shoots(
      ({ number }) => number > 5,
    );
    expect(paper.view.athletes[0]).toMatchObject({ penalty: 3, total: 17 });
  });

  it('releases nothing under STOP, but lets the referee score', () => {
    const paper = given().calls().when({ type: 'stop', cause: 'person' }).when('hit');
    paper
      .refuses({ type: 'release', calledAt: '' }, /STOP/)
      .refuses({ type: 'release', calledAt: null }, /STOP/);
    expect(paper.when('resume').calls().view.turn.athlete).toBe(2);
  });

  it('counts hits by station, direction and height', () => {
    const paper = given({ athletes: 1 }).shoots(({ station }) => station !== 4);
    const results = Object.fromEntries(
      resultsOf(paper.round).map(({ value, hits, targets }) => [value, [hits, targets]]),
    );
    expect(results).toMatchObject({ 1: [5, 5], 4: [0, 5], left: [8, 10], centre: [4, 5], right: [8, 10] });
    expect(results.low[1] + results.middle[1] + results.high[1]).toBe(25);
  });
});

describe('showing targets', () => {
  it("offers the day's first squad all 15, and scores none", () => {
    const paper = new PaperRound({}, 'seed', true);
    paper.when('show').answers('refused');
    while (paper.view.offer) paper.when('show').answers();
    const thrown = paper.targets.filter(({ release }) => release === 'confirmed');
    expect(thrown.map(({ launcher }) => launcher)).toEqual(
      Array.from({ length: 15 }, (_, index) => index + 1),
    );
    expect(paper.targets.every(({ kind, result }) => kind === 'trial' && result === 'unscored')).toBe(true);
    expect(paper.view.phase).toBe('committed');
  });

  it("offers the station's group after a stop of over five minutes", () => {
    const paper = given().calls().when('hit');
    paper.at += 300_000;
    paper.refuses('show', /no target to be shown/).at += 1;
    expect(paper.view.offer).toEqual({ kind: 'showing', launchers: [4, 5, 6] });
    paper
      .when('show')
      .answers()
      .refuses({ type: 'release', calledAt: '' }, /being shown/);
    expect(paper.when('skip-showing').view).toMatchObject({
      offer: null,
      phase: 'calling',
      turn: { athlete: 2 },
    });
  });
});

describe('a final', () => {
  const final = (athletes = 8) => given({ programme: 'final', athletes, pauseS: 20 });

  it('sends out the lowest scores, and on a tie the higher start number', () => {
    const paper = final().shoots(
      ({ athlete, number }) => !(athlete === 1 && number === 1) && !(athlete === 3 && number === 30),
    );
    expect(paper.view.athletes.map(({ scores }) => scores.length)).toEqual([10, 30, 30, 25, 20, 15, 15, 10]);
    expect(places(paper)).toEqual([8, 1, 2, 3, 4, 5, 6, 7]);
  });

  it('places those who remain again by start number', () => {
    const paper = final().shoots(
      ({ athlete }) => athlete > 2,
      ({ number }) => number <= 11,
    );
    const eleventh = paper.targets.filter(({ number }) => number === 11);
    expect(eleventh.map(({ athlete, station }) => `${athlete}@${station}`).join(' ')).toBe(
      '3@1 4@2 5@3 6@4 7@5 8@1',
    );
  });

  it('pauses after every five targets', () => {
    const paper = final().shoots(undefined, ({ number }) => number <= 5);
    expect(paper.view.phase).toBe('paused');
    expect(Date.parse(paper.view.pausedUntil) - paper.at).toBe(20_000);
    paper.refuses({ type: 'release', calledAt: '' }, /paused/);
    expect(paper.when('undo').view).toMatchObject({ phase: 'deciding', pausedUntil: null });
  });

  it('shoots off a tie for gold: station 1 left, 2 right, and on round to 1 right', () => {
    const paper = final(2).shoots(({ athlete, number }) => athlete === 2 || number < 36);
    const shootOff = paper.targets.filter(({ kind }) => kind === 'shoot-off');
    expect(shootOff.map(({ launcher }) => launcher)).toEqual([3, 3, 4, 4, 9, 9, 10, 10, 15, 15, 1, 1]);
    expect(places(paper)).toEqual([2, 1]);
    expect(paper.view.athletes.map(({ total }) => total)).toEqual([30, 30]);
  });

  it('lets a correction change who leaves, until the others shoot on', () => {
    const correction = { type: 'correct', athlete: 1, number: 4, hits: [false], reason: '' };
    const afterTen = () => final().shoots(undefined, ({ number }) => number <= 10);
    expect(places(afterTen().when(correction))).toEqual([8, null, null, null, null, null, null, 7]);
    afterTen().calls().refuses(correction, /jury/);
  });

  it('adds the scores of a mixed team', () => {
    const lost = ['2/1', '3/12', '6/20'];
    const paper = given({ programme: 'mixed-final', athletes: 8 }).shoots(
      ({ athlete, number }) => !lost.includes(`${athlete}/${number}`),
    );
    expect(places(paper)).toEqual([4, 4, 3, 3, 2, 2, 1, 1]);
    expect(paper.view.athletes.map(({ teamTotal }) => teamTotal)).toEqual([19, 19, 29, 29, 39, 39, 40, 40]);
  });

  it('shoots off only for the places asked', () => {
    const hit = ({ athlete, number }) => athlete === 3 || (athlete === 2 && number > 2);
    expect(places(given({ programme: 'shoot-off', athletes: 3, places: 1 }).shoots(hit))).toEqual([2, 2, 1]);
    expect(places(given({ programme: 'shoot-off', athletes: 3, places: 2 }).shoots(hit))).toEqual([3, 2, 1]);
  });
});

describe('Double Trap', () => {
  it('scores each target, and repeats the pair if one does not leave', () => {
    const paper = given({ programme: 'double-trap', pair: 'C' }).calls('confirmed', 'refused');
    expect(paper.view.turn).toMatchObject({ athlete: 1, number: 1 });
    expect(launchersOf(paper)).toEqual([7, 9]);
    paper
      .calls()
      .refuses({ type: 'score', hits: [true] }, /Give 2/)
      .when({ type: 'score', hits: [false, true] });
    expect(paper.targets.map(({ result }) => result)).toEqual(['no-target', 'no-target', 'lost', 'hit']);
  });
});

describe('training', () => {
  it('throws the chosen directions on the chosen stations, and needs no referee if unscored', () => {
    const training = { stations: [5, 2], directions: ['left'], repeats: 2, scored: false };
    const paper = given({ programme: 'training', athletes: 1, training });
    while (paper.view.turn) paper.calls();
    expect(paper.targets.map(({ launcher }) => launcher)).toEqual([15, 15, 6, 6]);
  });
});

it.each([
  [{ athletes: 7 }, /1 to 6 athletes, not 7/],
  [{ programme: 'mixed-final', athletes: 5 }, /whole pairs/],
  [{ programme: 'training', athletes: 2 }, /one athlete/],
  [{ programme: 'double-trap', launcherCount: 5 }, /needs launcher 8/],
  [{ programme: 'training', athletes: 1, training: { repeats: 25 } }, /375 targets/],
  [{ programme: 'final', athletes: [...squadOf(1), { name: 'Athlete 2', makeUp: true }] }, /make-up/],
])('refuses to open %j', (options, words) => {
  expect(() => new PaperRound(options)).toThrow(words);
});
