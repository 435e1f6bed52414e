import { describe, expect, it } from 'vitest';
import { causeOf, findTrends, observe } from './index.ts';

/** Feeds 15 launchers `count` samples each, and keeps every trend seen on the way. */
function range() {
  const launchers = Array.from({ length: 15 }, (_, index) => ({ launcher: index + 1, tracks: {} }));
  const seen = new Set();
  let trends = [];
  const named = (trend) => `${trend.launcher ?? 'all'} ${causeOf(trend)}`;
  return {
    seen,
    now: () => trends.map(named),
    feed(signal, count, value) {
      for (let sample = 0; sample < count; sample++) {
        for (const { launcher, tracks } of launchers)
          tracks[signal] = observe(tracks[signal], signal, value(launcher, sample));
        trends = findTrends(launchers, trends);
        for (const trend of trends) seen.add(named(trend));
      }
      return this;
    },
  };
}

describe('condition trends', () => {
  it('blames the spring of the one launcher that slows, and clears when it recovers', () => {
    const pit = range()
      .feed('speedMps', 30, () => 28)
      .feed('speedMps', 20, (n) => (n === 7 ? 27.7 : 28));
    expect(pit.now()).toEqual(['7 spring']);
    expect(pit.feed('speedMps', 30, () => 28).now()).toEqual([]);
  });

  it('takes no notice of one wild reading, or of a faster throw', () => {
    const pit = range()
      .feed('speedMps', 30, () => 28)
      .feed('speedMps', 1, (n) => (n === 7 ? 5 : 28));
    expect([...pit.feed('speedMps', 30, (n) => (n === 3 ? 30 : 28)).seen]).toEqual([]);
  });

  it('blames the arm when one launcher breaks clays, and the clays when all do', () => {
    const oneInTen = (n, sample) => Number((sample + n) % 10 === 0);
    expect([...range().feed('broken', 200, (n, sample) => (n === 4 ? oneInTen(n, sample) : 0)).seen]).toEqual(
      ['4 arm-rubber'],
    );
    expect([...range().feed('broken', 200, oneInTen).seen]).toEqual(['all clays']);
  });

  it('blames the supply when all cock slowly, and still finds one that is slower yet', () => {
    const pit = range()
      .feed('cockingMs', 30, () => 2500)
      .feed('cockingMs', 30, () => 2900);
    expect([...pit.seen]).toEqual(['all supply']);
    expect(pit.feed('cockingMs', 30, (n) => (n === 2 ? 3300 : 2900)).now()).toEqual([
      'all supply',
      '2 gearmotor',
    ]);
  });
});
