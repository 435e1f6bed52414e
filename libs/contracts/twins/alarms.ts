import { z } from 'zod';
import { Done, InRange, LauncherNumber, listOf, paging, Time, Translated } from '../common.ts';
import { routesOf } from '../route.ts';

/** At most one alarm is open for a cause: its code, launcher and key. */
const Cause = z.object({
  code: z.string(),
  launcher: z.int().nullable(),
  key: z.string().optional().describe('Tells apart several causes of one code on a launcher, such as parts'),
});
export type AlarmCause = z.infer<typeof Cause>;

const Raised = Cause.extend({
  severity: z.enum(['warning', 'critical']).describe('critical: the launcher cannot throw a fair target now'),
  message: Translated.describe('What is wrong and what to do'),
});

export const Alarm = Raised.extend({
  id: z.string(),
  openedAt: Time,
  acknowledgedAt: Time.nullable(),
  acknowledgedBy: z.string().nullable(),
  clearedAt: Time.nullable(),
});
export type Alarm = z.infer<typeof Alarm>;

export const alarmFacts = {
  /** Any service asks for an alarm with these two; the twins service keeps it. */
  AlarmRaised: Raised,
  AlarmWithdrawn: Cause,
  AlarmOpened: Alarm,
  /** Acknowledged, or raised again with another message. */
  AlarmChanged: Alarm,
  AlarmCleared: Alarm,
};

export const alarmRoutes = routesOf('twins', {
  listAlarms: {
    http: 'GET /ranges/:range/alarms',
    summary: 'The alarms that are open, now or at a past moment',
    permission: 'view',
    input: InRange.extend({ at: Time.optional() }),
    output: listOf(Alarm),
  },
  listAlarmHistory: {
    http: 'GET /ranges/:range/alarm-history',
    summary: 'Every alarm, newest first',
    permission: 'view',
    input: InRange.extend({ ...paging, launcher: LauncherNumber.optional() }),
    output: listOf(Alarm),
  },
  acknowledgeAlarm: {
    http: 'POST /ranges/:range/alarms/:id/acknowledge',
    summary: 'Say that someone has seen an alarm. It stays open until its cause is gone',
    permission: 'staff',
    input: InRange.extend({ id: z.uuid() }),
    output: Done,
  },
});
