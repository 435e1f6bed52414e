import type { Chance } from './chance.ts';

export interface Target {
  station: number;
  launcher: number;
}

/**
 * The targets of one round, as a range's own controller deals them in monitor mode. It shares no code with
 * Fossat's rounds, which audit it. On 15 launchers that is trap; on five, Universal Trench.
 */
export function dealRound(chance: Chance, launcherCount: number, athletes = 6): Target[] {
  const hand = (station: number): number[] =>
    launcherCount === 5 ? [1, 2, 3, 4, 5] : [1, 1, 2, 3, 3].map((place) => (station - 1) * 3 + place);
  const byAthlete = Array.from({ length: athletes }, () =>
    [1, 2, 3, 4, 5].map((station) => chance.shuffled(hand(station))),
  );
  return Array.from({ length: 25 }, (_, turn) =>
    byAthlete.flatMap((hands, athlete) => {
      const place = (athlete + turn) % 5;
      const launcher = hands[place]?.[Math.floor(turn / 5)];
      return launcher === undefined ? [] : [{ station: place + 1, launcher }];
    }),
  ).flat();
}
