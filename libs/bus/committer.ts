import type { Logger } from 'pino';
import { isOutage, type Store } from '#store';
import { Interrupted } from './dispatch.ts';
import { IN_FLIGHT } from './feed.ts';
import type { Holding } from './holding.ts';
import { metrics } from './metrics.ts';

// Work that nobody waits for is gathered, so that heartbeats do not each cost a transaction.
const ROWS_WAIT_MS = 250;
const POSITION_WAIT_MS = 2_000;

function isDue({ uncommitted }: Holding, now: number): boolean {
  const { facts, callbacks, writes, messages, since = now } = uncommitted;
  if (facts.length > 0 || callbacks.length > 0 || messages >= IN_FLIGHT / 4) return true;
  return now - since >= (writes.size > 0 ? ROWS_WAIT_MS : POSITION_WAIT_MS);
}

type Sealed = ReturnType<Holding['seal']> & { holding: Holding };

/** Commits the work of many ranges in one transaction, and keeps one range's failure from the others. */
export class Committer {
  private readonly touched = new Set<Holding>();

  constructor(
    private readonly store: Store,
    private readonly log: Logger,
    private readonly onFailure: (holding: Holding, error: unknown) => void,
  ) {}

  touch(holding: Holding): void {
    holding.uncommitted.since ??= performance.now();
    this.touched.add(holding);
  }

  commitDue(): Promise<boolean> {
    const now = performance.now();
    return this.commit([...this.touched].filter((holding) => holding.dropped || isDue(holding, now)));
  }

  /** False if any of them failed. */
  commit(holdings: Holding[] = [...this.touched]): Promise<boolean> {
    const live = holdings.filter((holding) => this.touched.delete(holding) && !holding.dropped);
    return this.write(live.map((holding) => ({ holding, ...holding.seal() })));
  }

  private async write(batch: Sealed[]): Promise<boolean> {
    if (batch.length === 0) return true;
    try {
      await this.store.commit(batch.map(({ writes }) => writes));
    } catch (error) {
      metrics.failedCommits.inc({ service: batch[0]?.holding.service });
      const outage = isOutage(error);
      if (batch.length > 1 && !outage) {
        for (const one of batch) await this.write([one]);
      } else {
        const failure = outage ? new Interrupted('the commit failed', { cause: error }) : error;
        for (const { holding } of batch) this.onFailure(holding, failure);
      }
      return false;
    }
    for (const sealed of batch) {
      try {
        sealed.committed();
      } catch (error) {
        this.log.error({ err: error, range: sealed.holding.range.id }, 'a callback after a commit failed');
      }
    }
    return true;
  }
}
