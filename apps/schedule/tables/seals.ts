import { Injectable } from '@nestjs/common';
import { type OwnedRange, RangeState, type Work } from '#bus';
import type { TableName, VoidCause } from '#contracts';
import { NEVER_CHECKED, type Report, type SealState, voided, voidInWords } from '#rules/seals';
import { Database, type Stored } from '#store';
import { nextMidnight, timeOf } from './days.ts';

export interface Change {
  launcher: number;
  seq: number;
  at: Date;
  change: 'checked' | 'sealed' | 'voided';
  table: TableName;
  state: SealState;
}

export const changeFrom = (row: Stored<'SealChange'>): Change => row as unknown as Change;

interface Entry extends Change {
  lapsesAt: number;
}

interface State {
  entries: Map<number, Entry>;
  /** What each launcher last said. It is not stored: a launcher repeats it every five seconds. */
  reports: Map<number, Report>;
}

/** A new day and a new table surprise nobody, and drift has an alarm of its own. */
const QUIET_CAUSES: VoidCause[] = ['new-day', 'table-changed', 'drift'];
const isAlarming = (state: SealState): boolean =>
  state.voided !== null && !QUIET_CAUSES.includes(state.voided.cause);
const hasAnythingToVoid = (state: SealState): boolean => state.check !== null || isAlarming(state);

const entryOf = (change: Change, range: OwnedRange): Entry => ({
  ...change,
  lapsesAt: hasAnythingToVoid(change.state) ? nextMidnight(change.at.getTime(), range.timeZone) : Infinity,
});

/** A seal lapses at midnight even if nothing was running then to record it. */
function stateAt(entry: Entry | undefined, now: number): SealState {
  if (!entry) return NEVER_CHECKED;
  return now < entry.lapsesAt ? entry.state : voided('new-day', timeOf(entry.lapsesAt));
}

/** Each launcher's check and seal, and their history. */
@Injectable()
export class Seals extends RangeState<State> {
  constructor(private readonly db: Database) {
    super();
  }

  async load(range: OwnedRange): Promise<State> {
    return { entries: await this.lastEntries(range), reports: new Map() };
  }

  stateOf(work: Work, launcher: number): SealState {
    return stateAt(this.of(work).entries.get(launcher), work.now);
  }

  async statesAt(work: Work, at: Date): Promise<(launcher: number) => SealState> {
    const entries = await this.lastEntries(work.range, at);
    return (launcher) => stateAt(entries.get(launcher), at.getTime());
  }

  record(work: Work, change: Omit<Change, 'seq' | 'at'>, atMs: number = work.now): void {
    const { launcher, state } = change;
    const before = this.of(work).entries.get(launcher);
    const cause = { code: 'seal', launcher };
    if (before && isAlarming(before.state) && !isAlarming(state)) work.emit('AlarmWithdrawn', cause);
    if (before?.state.seal && state.voided && isAlarming(state)) {
      work.emit('AlarmRaised', {
        ...cause,
        severity: 'warning',
        message: voidInWords(launcher, state.voided.cause),
      });
    }
    // A late event may carry a time before the last change, and the history must stay in order.
    const at = new Date(Math.max(atMs, before?.at.getTime() ?? 0));
    this.store(work, { ...change, seq: (before?.seq ?? 0) + 1, at });
  }

  void(work: Work, launcher: number, cause: VoidCause, atMs: number = work.now): void {
    const entry = this.of(work).entries.get(launcher);
    if (!entry || !hasAnythingToVoid(entry.state)) return;
    this.record(
      work,
      { launcher, change: 'voided', table: entry.table, state: voided(cause, timeOf(atMs)) },
      atMs,
    );
    work.emit('SealVoided', { launcher, cause });
  }

  voidAll(work: Work, cause: VoidCause): void {
    for (const launcher of this.of(work).entries.keys()) this.void(work, launcher, cause);
  }

  voidLapsed(work: Work): void {
    for (const { launcher, lapsesAt } of this.of(work).entries.values()) {
      if (work.now >= lapsesAt) this.void(work, launcher, 'new-day', lapsesAt);
    }
  }

  setBaseline(work: Work, launcher: number, baseline: Report): void {
    const entry = this.of(work).entries.get(launcher);
    if (entry) this.store(work, { ...entry, state: { ...entry.state, baseline } });
  }

  private store(
    work: Work,
    { launcher, seq, at, change, table: { edition, version, table }, state }: Change,
  ): void {
    const row = { launcher, seq, at, change, table: { edition, version, table }, state };
    this.of(work).entries.set(launcher, entryOf(row, work.range));
    work.upsert('SealChange', { range: work.range.id, ...row });
  }

  private async lastEntries(range: OwnedRange, until?: Date): Promise<Map<number, Entry>> {
    const where = { range: range.id, at: { lte: until } };
    const lasts = await this.db.sealChange.groupBy({ by: ['launcher'], where, _max: { seq: true } });
    if (lasts.length === 0) return new Map();
    const keys = lasts.map(({ launcher, _max }) => ({ launcher, seq: _max.seq ?? 0 }));
    const rows = await this.db.sealChange.findMany({ where: { range: range.id, OR: keys } });
    return new Map(rows.map((row) => [row.launcher, entryOf(changeFrom(row), range)]));
  }
}
