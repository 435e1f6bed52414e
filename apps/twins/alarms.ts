import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { RangeState, type OwnedRange, type Work } from '#bus';
import type { Alarm, AlarmCause, FactData } from '#contracts';
import { Database, type Stored } from '#store';

const keyOf = ({ code, launcher, key }: AlarmCause): string => `${code} ${launcher} ${key ?? ''}`;

export const alarmFrom = (row: Stored<'Alarm'>): Alarm => ({
  id: row.id,
  code: row.code,
  launcher: row.launcher,
  key: row.key ?? undefined,
  severity: row.severity as Alarm['severity'],
  message: row.message as Alarm['message'],
  openedAt: row.openedAt.toISOString(),
  acknowledgedAt: row.acknowledgedAt?.toISOString() ?? null,
  acknowledgedBy: row.acknowledgedBy,
  clearedAt: row.clearedAt?.toISOString() ?? null,
});

/** The open alarms of a range: one for each cause, however often it is raised. */
@Injectable()
export class Alarms extends RangeState<Map<string, Alarm>> {
  constructor(private readonly db: Database) {
    super();
  }

  async load(range: OwnedRange): Promise<Map<string, Alarm>> {
    const rows = await this.db.alarm.findMany({ where: { range: range.id, clearedAt: null } });
    return new Map(rows.map(alarmFrom).map((alarm) => [keyOf(alarm), alarm]));
  }

  open(work: Work): Alarm[] {
    return [...this.of(work).values()];
  }

  isOpen(work: Work, cause: AlarmCause): boolean {
    return this.of(work).has(keyOf(cause));
  }

  raise(work: Work, raised: FactData<'AlarmRaised'>): void {
    const open = this.of(work).get(keyOf(raised));
    const unseen = { acknowledgedAt: null, acknowledgedBy: null };
    if (!open) {
      const openedAt = new Date(work.now).toISOString();
      this.save(work, 'AlarmOpened', { ...raised, ...unseen, id: randomUUID(), openedAt, clearedAt: null });
    } else if (open.severity !== raised.severity || open.message.en !== raised.message.en) {
      // An alarm that gets worse asks for attention again.
      const worse = open.severity === 'warning' && raised.severity === 'critical';
      this.save(work, 'AlarmChanged', { ...open, ...raised, ...(worse && unseen) });
    }
  }

  acknowledge(work: Work, alarm: Alarm): void {
    if (alarm.acknowledgedAt !== null) return;
    const acknowledgedAt = new Date(work.now).toISOString();
    this.save(work, 'AlarmChanged', { ...alarm, acknowledgedAt, acknowledgedBy: work.actor });
  }

  clear(work: Work, cause: AlarmCause): void {
    const open = this.of(work).get(keyOf(cause));
    if (!open) return;
    const clearedAt = new Date(Math.max(work.now, Date.parse(open.openedAt))).toISOString();
    this.save(work, 'AlarmCleared', { ...open, clearedAt });
  }

  private save(work: Work, type: 'AlarmOpened' | 'AlarmChanged' | 'AlarmCleared', alarm: Alarm): void {
    if (alarm.clearedAt === null) this.of(work).set(keyOf(alarm), alarm);
    else this.of(work).delete(keyOf(alarm));
    work.upsert('Alarm', { ...alarm, range: work.range.id, key: alarm.key ?? null });
    work.emit(type, alarm);
  }
}
