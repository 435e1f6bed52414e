import { describe, expect, it } from 'vitest';
import { Arm, type Sample } from './arm.ts';
import { CycleCounter } from './signals.ts';

const contact = { input: 0, inverted: false };
const register = { register: 0, holding: false, bits: 16, lowWordFirst: false };

/** An arm that is scanned every 10 ms. */
function watched(wiring: object) {
  const arm = new Arm(wiring, { debounceMs: 20, speedDelayMs: 150, cockWithinMs: 10_000 });
  const seen: object[] = [];
  let now = 0;
  const story = {
    arm,
    seen,
    holds(sample: Sample, ms: number) {
      for (const end = now + ms; now < end; now += 10)
        seen.push(
          ...arm
            .sample(sample, now)
            .map((each) => ('report' in each ? { ...each.report, at: each.at } : each)),
        );
      return story;
    },
    isUnseenFor(ms: number) {
      now += ms;
      return story;
    },
  };
  return story;
}

describe('an arm switch', () => {
  it('shows one throw and one cocking, however it bounces', () => {
    const story = watched({ cocked: contact }).holds({ cocked: true }, 100);
    const bounce = () => story.holds({ cocked: false }, 10).holds({ cocked: true }, 10);
    bounce().holds({ cocked: false }, 2480);
    bounce().holds({ cocked: false }, 10).holds({ cocked: true }, 100);
    expect(story.seen).toEqual([
      { type: 'released', at: 120 },
      { type: 'cocked', durationMs: 2510, at: 2630 },
    ]);
  });

  it('shows no throw for an arm that is found uncocked, and a fault once it stays so', () => {
    const { seen, arm } = watched({ cocked: contact }).holds({ cocked: false }, 30_000);
    expect(seen).toEqual([expect.objectContaining({ type: 'fault', code: 'not-cocked' })]);
    expect(arm.status?.state).toBe('fault');
  });

  it('shows no fault for a launcher that is switched off', () => {
    const { seen, arm } = watched({ cocked: contact, switchedOff: contact }).holds(
      { cocked: false, switchedOff: true },
      30_000,
    );
    expect([seen, arm.status?.state]).toEqual([[], 'safe']);
  });

  it("waits for the radar, and keeps the motor's peak current", () => {
    const { seen } = watched({ cocked: contact, speed: register, current: register })
      .holds({ cocked: true, speedMps: 27 }, 100)
      .holds({ cocked: false, speedMps: 27, currentA: 3 }, 100)
      .holds({ cocked: false, speedMps: 28.4, currentA: 7.5 }, 100)
      .holds({ cocked: false, speedMps: 28.4, currentA: 4 }, 2300)
      .holds({ cocked: true, speedMps: 28.4, currentA: 0 }, 100);
    expect(seen).toEqual([
      { type: 'released', speedMps: 28.4, at: 100 },
      { type: 'cocked', durationMs: 2500, peakCurrentA: 7.5, at: 2600 },
    ]);
  });

  it('leaves out a speed that no clay has', () => {
    const { seen } = watched({ cocked: contact, speed: register })
      .holds({ cocked: true }, 100)
      .holds({ cocked: false, speedMps: 655.35 }, 500);
    expect(seen).toEqual([{ type: 'released', at: 100 }]);
  });

  it.each(['release', 'cocking'])('counts a throw once beside a counter that steps at the %s', (when) => {
    const { seen } = watched({ cocked: contact, counter: register })
      .holds({ cocked: true, counter: 7 }, 1000)
      .holds({ cocked: false, counter: when === 'release' ? 8 : 7 }, 2500)
      .holds({ cocked: true, counter: 8 }, 1000)
      .isUnseenFor(60_000)
      .holds({ cocked: true, counter: 13 }, 1000);
    expect(seen).toMatchObject([{ type: 'released' }, { type: 'cocked' }, { unseen: 5 }]);
  });
});

describe('a counter', () => {
  it('shows throws without a switch', () => {
    const { seen } = watched({ counter: register }).holds({ counter: 900 }, 100).holds({ counter: 901 }, 100);
    expect(seen).toEqual([{ type: 'released', at: 100 }]);
  });

  it.each([
    ['wraps at 16 bits', 16, 65_535, 0, 10, 1],
    ['wraps at 32 bits while unseen', 32, 2 ** 32 - 3, 4, 60_000, 7],
    ['is reset', 16, 41_000, 0, 10, 0],
    ['is reset while unseen, and counts on', 16, 41_000, 6, 60_000, 6],
    ['is set to another value', 32, 10, 500_000, 10, 0],
  ])('%s', (_, bits, before, after, ms, throws) => {
    const counter = new CycleCounter(bits);
    expect([counter.sample(before, 0), counter.sample(after, ms)]).toEqual([0, throws]);
  });
});
