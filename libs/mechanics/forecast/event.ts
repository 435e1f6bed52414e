const SQUAD = 6;

/**
 * What a launcher throws for one athlete's 25 targets: in trap, two from a side launcher and one from
 * a centre one; on a Universal Trench range of five, one for each station.
 */
export function targetsPerRound(launcher: number, launcherCount: number): number {
  if (launcherCount === 5) return 5;
  return launcher % 3 === 2 ? 1 : 2;
}

interface ShootingEvent {
  athletes: number;
  rounds: number;
}

export const squadRounds = ({ athletes, rounds }: ShootingEvent): number =>
  Math.ceil(athletes / SQUAD) * rounds;

/** When a magazine first lacks a clay, with squads of six and the short squad last, and how often it is filled. */
export function magazineRun(
  event: ShootingEvent,
  launcher: { perRound: number; magazine: number; capacity: number },
): { cycles: number; emptyInRound: number | null; refills: number } {
  const cycles = event.athletes * event.rounds * launcher.perRound;
  if (cycles <= launcher.magazine) return { cycles, emptyInRound: null, refills: 0 };
  const served = Math.floor(launcher.magazine / launcher.perRound);
  const wholeRounds = Math.floor(served / event.athletes);
  return {
    cycles,
    emptyInRound:
      squadRounds({ ...event, rounds: wholeRounds }) + Math.floor((served % event.athletes) / SQUAD) + 1,
    refills: Math.ceil((cycles - launcher.magazine) / launcher.capacity),
  };
}
