import { describe, expect, it } from 'vitest';
import { Chance } from '../../../apps/simulator/chance.ts';
import { falseAlarms, throwsToCatch } from '../../../bench/physics/drift-study.ts';
import { NEW_WATCH, observe } from './index.ts';

const times = (count, value) => Array(count).fill(value);

/** Throws at these percentages off 28 m/s, where 1 % is a metre. */
function watched(percents, offsetM = 0) {
  let watch = NEW_WATCH;
  return percents.map((percent) => {
    const seen = observe(watch, 28 * (1 + percent / 100), { carryPerPercentM: 1, toleranceM: 1, offsetM });
    watch = seen.watch;
    return { irregular: seen.irregular, alarmM: watch.announcedM };
  });
}
const alarmed = (seen) => seen.some(({ alarmM }) => alarmM !== null);

describe('drift', () => {
  it('marks irregular targets and raises no alarm for them', () => {
    const seen = watched([...times(12, 0), -6, 0, -5, -9, ...times(12, 0)]);
    expect(seen.flatMap(({ irregular }, at) => (irregular ? [at] : []))).toEqual([12, 14, 15]);
    expect(alarmed(seen)).toBe(false);
  });

  it('is not misled by an irregular target among the first', () => {
    expect(alarmed(watched([0, -8, ...times(60, 0)]))).toBe(false);
  });

  it.each([-1.8, 1.8])('reports a change of %s per cent in metres, until the speed is back', (percent) => {
    const seen = watched([...times(12, 0), ...times(10, percent), ...times(30, 0)]);
    expect(seen[21].alarmM).toBeCloseTo(percent, 6);
    expect(alarmed(seen.slice(26))).toBe(false);
  });

  it('warns of a slow loss before it reaches a metre', () => {
    const percents = [...times(10, 0), ...Array.from({ length: 300 }, (_, at) => -at / 200)];
    const first = watched(percents).findIndex(({ alarmM }) => alarmM !== null);
    expect(percents[first]).toBeLessThan(-0.8);
    expect(percents[first]).toBeGreaterThan(-1);
  });

  it('counts from the carry that was sealed', () => {
    const loss = [...times(12, 0), ...times(25, -0.7)];
    expect(alarmed(watched(loss))).toBe(false);
    expect(watched(loss, -0.6).at(-1).alarmM).toBeCloseTo(-1.3, 6);
  });

  it('allows for a sensor three times as noisy', () => {
    const chance = new Chance('noisy');
    expect(alarmed(watched(Array.from({ length: 500 }, () => chance.around(0, 0.9))))).toBe(false);
  });

  it('catches a simulated loss of 1.5 % within 10 throws in 95 % of cases', () => {
    expect(throwsToCatch(200).filter((throws) => throws <= 10).length).toBeGreaterThanOrEqual(190);
  });

  it('raises under one false alarm in 10,000 simulated throws', () => {
    expect(falseAlarms(20_000, 0)).toBeLessThan(2);
  });
});
