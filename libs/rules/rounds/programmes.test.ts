import fc from 'fast-check';
import { expect, it } from 'vitest';
import { given, verified } from '../../../tests/rounds/given.ts';
import { phaseOf, turnOf } from './turn.ts';

const MISHAPS = ['no-target', 'refused', 'expired', 'undo', 'restart', 'malfunction', 'withdraw'];
const mishaps = fc.array(fc.tuple(fc.nat(60), fc.constantFrom(...MISHAPS)), { maxLength: 20, size: 'max' });

/** Plays to the end. Each mishap strikes a number of throws after the one before. */
function play(options, seed: string, plan, luck: boolean[]) {
  const paper = given(options, seed);
  const waiting = [...plan];
  for (let step = 0, since = 0; turnOf(paper.round); step++, since++) {
    const { athlete, number } = turnOf(paper.round);
    const mishap = since >= waiting[0]?.[0] % (options.athletes * 3) ? waiting.shift()[1] : undefined;
    if (mishap) since = 0;
    if (mishap === 'withdraw' && waiting.length === 0) {
      paper.when({ type: 'withdraw', athlete });
      continue;
    }
    if (mishap === 'restart') paper.restarts();
    paper.calls(mishap === 'refused' || mishap === 'expired' ? mishap : 'confirmed');
    if (mishap === 'undo') paper.when('hit').when('undo').restarts();
    if (mishap === 'no-target' || mishap === 'expired') paper.when({ type: 'no-target', reason: 'other' });
    if (mishap === 'malfunction') paper.when('malfunction');
    // Past 40 throws only one athlete hits, so that every shoot-off ends.
    const hit = number > 40 ? athlete === (number % options.athletes) + 1 : luck[step % luck.length];
    if (phaseOf(paper.round) === 'deciding') paper.when(hit ? 'hit' : 'lost');
  }
  return paper.when('finish');
}

const sorted = (targets) => targets.map(({ launcher }) => launcher).sort((a, b) => a - b);
const onEachStation = (expected) => (targets) => {
  for (const station of [1, 2, 3, 4, 5])
    expect(sorted(targets.filter((target) => target.station === station))).toEqual(expected(station));
};

// From the rules: the launcher for each station in odd and in even blocks, and in a shoot-off.
const BLOCKS = [
  [1, 6, 8, 10, 15],
  [3, 4, 8, 12, 13],
];
const SHOOT_OFF = [3, 4, 9, 10, 15, 1, 6, 7, 12, 13];
function fixedDirections(targets) {
  const regular = targets.filter(({ kind }) => kind === 'target');
  for (let block = 0; block * 5 < regular.length; block++)
    expect(sorted(regular.slice(block * 5, block * 5 + 5))).toEqual(BLOCKS[block % 2]);
  for (const [step, { launcher }] of targets.slice(regular.length).entries())
    expect(launcher).toBe(SHOOT_OFF[step % 10]);
}

const upTo = (min, max) => Array.from({ length: max - min + 1 }, (_, index) => min + index);
const fives = (...launchers) => launchers.flatMap((launcher) => Array(5).fill(launcher));

it.each([
  [{ programme: 'trap' }, upTo(1, 6), onEachStation((g) => [3 * g - 2, 3 * g - 2, 3 * g - 1, 3 * g, 3 * g])],
  [{ programme: 'universal-trench' }, upTo(1, 6), onEachStation(() => [6, 7, 8, 9, 10])],
  [{ programme: 'universal-trench', launcherCount: 5 }, [2], onEachStation(() => [1, 2, 3, 4, 5])],
  [{ programme: 'double-trap', pair: 'B' }, upTo(1, 6), onEachStation(() => fives(8, 9))],
  [{ programme: 'final' }, upTo(2, 8), fixedDirections],
  [{ programme: 'mixed-final' }, [4, 6, 8], fixedDirections],
  [{ programme: 'shoot-off', places: 8 }, upTo(2, 8), fixedDirections],
  [
    { programme: 'training', training: { launchers: [2, 14], repeats: 5, shuffled: true } },
    [1],
    onEachStation(() => fives(2, 14)),
  ],
])('keeps the distribution of %j through any mishaps, and its record verifies', (options, sizes, check) => {
  const luck = fc.array(fc.boolean(), { minLength: 7, maxLength: 13 });
  for (const athletes of sizes) {
    const property = fc.property(fc.string(), mishaps, luck, (seed, plan, hits) => {
      const paper = play({ ...options, athletes }, seed, plan, hits);
      const { targets, view } = paper;
      const walkover =
        view.athletes.some(({ status }) => status === 'withdrawn') && check === fixedDirections;
      for (const line of view.athletes.filter(
        ({ status }) => status !== 'withdrawn' && !(walkover && status === 'done'),
      ))
        check(targets.filter(({ athlete, result }) => athlete === line.athlete && result !== 'no-target'));
      for (const [index, repeated] of targets.entries()) {
        const next = targets[index + view.targetsPerThrow];
        if (repeated.result === 'no-target' && next?.athlete === repeated.athlete)
          expect(next).toMatchObject({ launcher: repeated.launcher, station: repeated.station });
      }
      expect(verified(paper.record())).toMatchObject({ verdict: 'pass', round: { athletes: view.athletes } });
    });
    fc.assert(property, { seed: athletes, numRuns: 3 });
  }
});
