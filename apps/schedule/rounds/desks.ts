import { randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { RangeState, type OwnedRange, type Work } from '#bus';
import type { ControlView } from '#contracts';
import { turnOf } from '#rules/rounds';
import { Database } from '#store';
import { Tables } from '../tables/index.ts';
import { NEW_CONTROL, type Control } from './control.ts';
import { Desk } from './desk.ts';
import { explained } from './interlocks.ts';
import { readRound } from './journal.ts';

/** A seed or a signing key. */
export const newSecret = (): string => randomBytes(32).toString('hex');

@Injectable()
export class Desks extends RangeState<Desk> {
  constructor(
    private readonly db: Database,
    private readonly tables: Tables,
  ) {
    super();
    tables.holdWhile((work) => this.busy(this.of(work)));
  }

  async load(range: OwnedRange): Promise<Desk> {
    const row = await this.db.rangeControl.findUnique({ where: { range: range.id } });
    const control = (row?.control as Control | undefined) ?? NEW_CONTROL;
    const last = control.round === null ? undefined : await readRound(this.db, range.id, control.round);
    return new Desk(range, control, row?.signingKey ?? newSecret(), last?.journal);
  }

  override unload(desk: Desk): void {
    desk.trigger.lower();
  }

  override busy(desk: Desk): boolean {
    return desk.open !== undefined;
  }

  view(work: Work): ControlView {
    const desk = this.of(work);
    const now = Date.now();
    const turn = desk.open && turnOf(desk.open);
    const needs = turn
      ? { station: turn.station, launchers: desk.open.programme.serving(turn.station) }
      : { launchers: [] };
    const live = desk.trigger.live(now);
    return {
      mode: desk.control.mode,
      ...desk.switches(now),
      interlocks: desk.blocks(needs, now).map(explained),
      live: live ? { station: live.station, since: new Date(live.since).toISOString() } : null,
      unsealed: this.tables.unsealed(work),
      round: desk.journal?.view(now) ?? null,
      now: new Date(now).toISOString(),
    };
  }

  /** The answer to a change. It is sent after the commit, so it is read again then, with its microphone live. */
  viewOnceStored(work: Work): ControlView {
    const view = this.view(work);
    work.afterCommit(() => Object.assign(view, this.view(work)));
    return view;
  }
}
