interface Placed {
  profile: string;
  cycles: number;
  /** How hard its place works it, in any unit; 0 on the shelf. */
  demand: number;
}

/** A swap costs a new setting and seal, so a smaller gap in cycles is left alone. */
const LEAST_GAP = { cycles: 5000, share: 0.2 };

/** Pairs worn machines in busy places with fresh ones of their profile in quiet places, widest gap first. */
export function suggestSwaps<Machine extends Placed>(
  machines: Machine[],
): { worn: Machine; fresh: Machine }[] {
  const free = machines.toSorted((a, b) => a.cycles - b.cycles);
  const taken = new Set<Machine>();
  return free.toReversed().flatMap((worn) => {
    const gap = Math.max(LEAST_GAP.cycles, LEAST_GAP.share * worn.cycles);
    const fresh = free.find(
      (other) =>
        !taken.has(other) &&
        other.profile === worn.profile &&
        other.demand < worn.demand &&
        worn.cycles - other.cycles >= gap,
    );
    if (!fresh || taken.has(worn)) return [];
    taken.add(worn).add(fresh);
    return [{ worn, fresh }];
  });
}
