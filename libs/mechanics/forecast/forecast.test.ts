import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  daysToMake,
  magazineRun,
  NO_USE,
  spreadOver,
  suggestSwaps,
  sum,
  targetsPerRound,
  weeklyUse,
  whenDue,
} from './index.ts';

const day = (iso) => Date.parse(iso) / 86_400_000;
const MONDAY = day('2026-06-15');
const saturdays = weeklyUse(new Map([2, 9, 16, 23].map((back) => [MONDAY - back, 400])), MONDAY);

describe('due dates', () => {
  it('expects use on the weekdays that had it', () => {
    expect([1, 400, 401, 1200].map((cycles) => daysToMake(cycles, saturdays, MONDAY))).toEqual([
      5, 5, 12, 19,
    ]);
  });

  it('uses the plain mean in the first week', () => {
    expect(
      weeklyUse(
        new Map([
          [MONDAY - 1, 100],
          [MONDAY, 50],
        ]),
        MONDAY,
      ),
    ).toEqual(Array(7).fill(75));
  });

  it('takes whichever limit comes first', () => {
    const part = { cycles: 9500, everyCycles: 10_000, ageDays: 340, everyDays: 365, suspect: false };
    const first = (changes, week = saturdays) => whenDue({ ...part, ...changes }, week, MONDAY).first;
    expect(first({})).toMatchObject({ by: 'cycles', inDays: 12 });
    expect(first({ ageDays: 360 })).toMatchObject({ by: 'calendar', inDays: 5 });
    expect(first({ load: { used: 0.99, perCycle: 1e-4 } })).toMatchObject({ by: 'load', inDays: 5 });
    expect(first({ suspect: true })).toMatchObject({ by: 'condition', inDays: 0 });
    expect(first({}, NO_USE)).toMatchObject({ by: 'calendar', inDays: 25 });
    expect(first({ everyCycles: null, everyDays: null })).toBeUndefined();
  });

  it('loses no cycle in sharing a reading among days', () => {
    fc.assert(
      fc.property(fc.nat(1e9), fc.integer({ min: 1, max: 400 }), (cycles, days) => {
        expect(sum(spreadOver(cycles, MONDAY, MONDAY + days).map(([, share]) => share))).toBe(cycles);
      }),
      { seed: 1 },
    );
  });
});

describe('an event', () => {
  it("shares an athlete's 25 targets 2-1-2 in each group", () => {
    const shares = (count) => Array.from({ length: count }, (_, n) => targetsPerRound(n + 1, count));
    expect(shares(15).join('')).toBe('212'.repeat(5));
    expect(sum(shares(5))).toBe(25);
  });

  it('runs a magazine out in the round that counting clay by clay does', () => {
    const upTo = (max) => fc.integer({ min: 1, max });
    fc.assert(
      fc.property(upTo(40), upTo(6), upTo(2), fc.nat(300), (athletes, rounds, perRound, magazine) => {
        let [left, squadRound, emptyInRound, refills] = [magazine, 0, null, 0];
        for (let round = 0; round < rounds; round++) {
          for (let athlete = 0; athlete < athletes; athlete++) {
            if (athlete % 6 === 0) squadRound++;
            for (let clay = 0; clay < perRound; clay++, left--) {
              if (left === 0) [left, refills, emptyInRound] = [300, refills + 1, emptyInRound ?? squadRound];
            }
          }
        }
        expect(magazineRun({ athletes, rounds }, { perRound, magazine, capacity: 300 })).toMatchObject({
          emptyInRound,
          refills,
        });
      }),
      { seed: 1 },
    );
  });
});

it('swaps a worn side machine with a fresh one of its kind in a quieter place, once', () => {
  const machine = (id, cycles, demand, profile = 'a') => ({ id, cycles, demand, profile });
  const swaps = suggestSwaps([
    machine('side', 80_000, 2),
    machine('other side', 70_000, 2),
    machine('centre', 40_000, 1),
    machine('worn centre', 68_000, 1),
    machine('other kind', 0, 0, 'b'),
  ]);
  expect(swaps.map(({ worn, fresh }) => [worn.id, fresh.id])).toEqual([['side', 'centre']]);
});
