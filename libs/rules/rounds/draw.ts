import { createHash, createHmac } from 'node:crypto';

export const sha256 = (text: string): string => createHash('sha256').update(text).digest('hex');

/** Everything that chance decides in one round. The same label always gives the same answer. */
export interface Draw {
  /** A whole number from 0 to `count` − 1, each as likely as the others. */
  pick(label: string, count: number): number;
  /** The items in an order that is as likely as any other. */
  shuffle<Item>(label: string, items: readonly Item[]): Item[];
}

/** The algorithm is public, and fixed by the test vectors of docs/verification.md. */
export function drawOf(seed: string, refereeValue: string): Draw {
  const key = createHmac('sha256', seed).update(refereeValue).digest();

  function pick(label: string, count: number): number {
    // Values in the last, partial run of `count` would favour the low answers.
    const limit = 2 ** 32 - (2 ** 32 % count);
    for (let attempt = 0; ; attempt++) {
      const value = createHmac('sha256', key).update(`${label}/${attempt}`).digest().readUInt32BE();
      if (value < limit) return value % count;
    }
  }

  function shuffle<Item>(label: string, items: readonly Item[]): Item[] {
    const left = [...items];
    return items.flatMap((_, index) => left.splice(pick(`${label}/${index + 1}`, left.length), 1));
  }

  return { pick, shuffle };
}
