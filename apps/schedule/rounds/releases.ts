import type { Heard, Work } from '#bus';
import { MAX_ENTRIES, nextThrowOf, unanswered } from '#rules/rounds';
import { raiseAlarm, withdrawAlarms } from './alarms.ts';
import type { Desk } from './desk.ts';

/** How long a launcher has to confirm a release. */
const ANSWER_WITHIN_MS = 3000;

/** A crash can fall between a release and its entry. The launcher's report then puts it on the record. */
function recover(desk: Desk, work: Work, commandId: string | undefined): void {
  const round = desk.open;
  if (
    round?.stop === 'restart' &&
    nextThrowOf(round)?.releases.some((release) => release.commandId === commandId)
  )
    desk.run(work, { type: 'release', calledAt: null });
}

export function hearReleased(
  desk: Desk,
  work: Work,
  { number: launcher, event, at }: Heard<'launcher', 'released'>,
): void {
  if (desk.control.mode !== 'control' || at < desk.control.modeSince) return;
  desk.recordFired(work);
  recover(desk, work, event.commandId);

  // A launcher need not repeat the command's id.
  const [commandId] =
    Object.entries(desk.journal?.round.releases ?? {}).findLast(
      ([id, release]) =>
        release.launcher === launcher &&
        (event.commandId === undefined
          ? release.state === 'sent'
          : id === event.commandId && release.state !== 'confirmed'),
    ) ?? [];
  if (commandId !== undefined) {
    desk.run(work, { type: 'answer', commandId, state: 'confirmed', broken: event.broken ?? false });
    return withdrawAlarms(desk, work, launcher);
  }
  raiseAlarm(desk, work, 'uncalled', launcher);
  // A launcher that throws without end must leave room on the record for the round.
  if (desk.open && desk.open.revision < MAX_ENTRIES / 2) desk.run(work, { type: 'note-uncalled', launcher });
}

export function hearRefused(
  desk: Desk,
  work: Work,
  { number: launcher, event }: Heard<'launcher', 'refused'>,
): void {
  desk.recordFired(work);
  const { commandId, reason } = event;
  const meant =
    desk.open &&
    unanswered(desk.open).some(([id, release]) => id === commandId && release.launcher === launcher);
  if (!meant) return;
  desk.run(work, { type: 'answer', commandId, state: 'refused', broken: false });
  raiseAlarm(desk, work, 'refused', launcher, reason);
}

export function expireReleases(desk: Desk, work: Work): void {
  for (const [commandId, { launcher, sentAt }] of desk.open ? unanswered(desk.open) : []) {
    if (work.now - sentAt < ANSWER_WITHIN_MS) continue;
    desk.run(work, { type: 'answer', commandId, state: 'expired', broken: false });
    raiseAlarm(desk, work, 'expired', launcher);
  }
}
