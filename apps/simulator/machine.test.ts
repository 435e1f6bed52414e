import { describe, expect, it } from 'vitest';
import { Chance } from './chance.ts';
import { dealRound } from './controller.ts';
import { newMachines } from './range.ts';

const throws = (machine: ReturnType<typeof newMachines>[number], times: number) =>
  Array.from({ length: times }, () => ({ ...machine.release(), ...machine.cock() }));

describe('a simulated launcher', () => {
  it('tells the same story from the same seed', () => {
    const story = (seed: string) => throws(newMachines(seed, 5)[0], 10);
    expect(story('a')).toEqual(story('a'));
    expect(story('a')).not.toEqual(story('b'));
  });

  it('throws 76 m at the speed of a trap target, and loses about a metre for each per cent of speed', () => {
    const [machine] = newMachines('a', 15);
    expect(machine.measure().distanceM).toBe(76);
    const [{ speedMps, durationMs }] = throws(machine, 1);
    // The ISSF Academy gives 96 to 106 km/h.
    expect(Math.abs(speedMps * 3.6 - 101)).toBeLessThan(8);
    expect(Math.abs(durationMs - 2500)).toBeLessThan(100);
    machine.inject('tiring-spring', 30);
    throws(machine, 20);
    expect(machine.measure().distanceM).toBeCloseTo(74, 0);
  });

  it('stops when its 300 clays are gone', () => {
    const [machine] = newMachines('a', 5);
    throws(machine, 299);
    expect([machine.stoppage, machine.faults]).toEqual([undefined, ['low-magazine']]);
    throws(machine, 1);
    expect(machine.status('ready')).toMatchObject({ state: 'fault', magazine: 0 });
  });
});

it("deals 2-2-1 to every athlete on every station on the range's own controller", () => {
  const round = dealRound(new Chance('a'), 15);
  expect(round.slice(0, 8).map(({ station }) => station)).toEqual([1, 2, 3, 4, 5, 1, 2, 3]);
  for (const athlete of [0, 1, 2, 3, 4, 5]) {
    const own = round.filter((_, index) => index % 6 === athlete);
    expect(own.every(({ station, launcher }) => Math.ceil(launcher / 3) === station)).toBe(true);
    const counts = Array.from(
      { length: 15 },
      (_, index) => own.filter(({ launcher }) => launcher === index + 1).length,
    );
    expect(counts.join('')).toBe('212'.repeat(5));
  }
});
