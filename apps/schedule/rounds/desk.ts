import type { OwnedRange, Work } from '#bus';
import {
  commandSubject,
  eventSubject,
  readEvent,
  requestSubject,
  type LampCommand,
  type StopCause,
} from '#contracts';
import { decide, nextThrowOf, STATIONS, type Command, type Round, type RoundEvent } from '#rules/rounds';
import { dayOf } from '../tables/days.ts';
import { Contacts } from './contacts.ts';
import type { Control } from './control.ts';
import { blocksOf, doorsOf, type Block, type Needs } from './interlocks.ts';
import type { Journal } from './journal.ts';
import { Trigger, type Fired } from './trigger.ts';

/** After a longer stall of this process or its link, a call may have waited all that time. */
const MAX_STALL_MS = 1000;

/** The control desk of one range: its switches, its round, and the trigger that they keep aimed. */
export class Desk {
  readonly contacts = new Contacts();
  readonly trigger: Trigger;
  /** A throw that has left, and whose entry is waiting its turn to be written. */
  fired: Fired | undefined;
  /** A STOP that has been heard, and is waiting its turn likewise. */
  private stopComing: StopCause | null = null;
  private listening = false;
  private lampsOn: boolean | undefined;
  private announced: string;

  constructor(
    readonly range: OwnedRange,
    private stored: Control,
    readonly signingKey: string,
    public journal: Journal | undefined,
  ) {
    this.trigger = new Trigger(
      range,
      this.contacts,
      (needs, now) => this.blocks(needs, now),
      (fired) => {
        this.fired = fired;
        void range.enqueue((work) => this.recordFired(work));
      },
    );
    this.announced = JSON.stringify(this.switches(Date.now()));
    if (this.open) this.stopSoon('restart');
  }

  get control(): Readonly<Control> {
    return this.stopComing ? { ...this.stored, stop: this.stored.stop ?? this.stopComing } : this.stored;
  }

  get open(): Round | undefined {
    return this.journal?.round.closed ? undefined : this.journal?.round;
  }

  blocks(needs: Needs, now: number): Block[] {
    return blocksOf(this.control, this.contacts, needs, now);
  }

  /** What anyone can see of the switches. */
  switches(now: number): Pick<Control, 'stop' | 'pitOpen'> & { doors: ReturnType<typeof doorsOf> } {
    const { stop, pitOpen } = this.control;
    return { stop, pitOpen, doors: doorsOf(this.control, this.contacts, now) };
  }

  change(work: Work, change: Partial<Control>): void {
    this.stored = { ...this.stored, ...change };
    work.upsert('RangeControl', { range: this.range.id, control: this.stored, signingKey: this.signingKey });
    this.announce(work);
  }

  announce(work: Work): void {
    const switches = this.switches(work.now);
    const announced = JSON.stringify(switches);
    if (announced !== this.announced) work.emit('ControlChanged', switches);
    this.announced = announced;
  }

  stop(work: Work, cause: StopCause): void {
    if (!this.stored.stop) this.change(work, { stop: cause });
    if (this.open && !this.open.stop) this.run(work, { type: 'stop', cause });
  }

  resume(work: Work): void {
    this.stopComing = null;
    this.change(work, { stop: null });
    if (this.open?.stop) this.run(work, { type: 'resume' });
    this.aim(work);
  }

  /** Puts a command to the open round. */
  run(work: Work, command: Command): void {
    this.recordFired(work);
    if (this.open) this.record(work, decide(this.open, command, work.now));
  }

  /** Whatever changes the round calls this first, so that the record has things in the order they happened. */
  recordFired(work: Work): void {
    const { fired, open } = this;
    if (!fired || !open) return;
    this.fired = undefined;
    const event = decide(
      open,
      { type: 'release', calledAt: new Date(fired.calledAt).toISOString() },
      fired.sentAt,
    );
    this.record(work, event, fired.sentAt, null);
  }

  record(work: Work, event: RoundEvent, at = work.now, actor = work.actor): void {
    const { journal } = this;
    if (!journal) return;
    journal.append(work, event, at, actor);
    if (journal.round.closed) journal.sign(work, this.signingKey);
    if (event.type === 'released' && journal.round.opened.firstOfDay) {
      const lastDay = dayOf(at, this.range.timeZone);
      if (lastDay !== this.stored.lastDay) this.change(work, { lastDay });
    }
    this.aim(work);
  }

  /** Starts the athlete's 12 s again. */
  aimAfresh(work: Work): void {
    this.trigger.lower();
    this.aim(work);
  }

  private aim(work: Work): void {
    const round = this.open;
    const next = round && !round.stop && !this.fired ? nextThrowOf(round) : null;
    if (round && next) {
      const { station } = next.turn;
      this.listen();
      this.trigger.aimAt(work, { ...next, needs: { station, launchers: round.programme.serving(station) } });
    } else this.trigger.lower();

    const on = Boolean(round?.play.pausedUntil);
    if (!this.journal?.round.programme.pauses || on === this.lampsOn) return;
    this.lampsOn = on;
    work.afterCommit(() => {
      for (const station of STATIONS)
        this.range.send(commandSubject(this.range.id, 'station', station), {
          type: 'lamp',
          on,
        } satisfies LampCommand);
    });
  }

  private stopSoon(cause: StopCause): void {
    if (this.stopComing) return;
    this.stopComing = cause;
    void this.range.enqueue((work) => this.stop(work, cause));
  }

  /** Calls, the pit door and STOP are heard as they are published, so that none waits for the database. */
  private listen(): void {
    if (this.listening) return;
    this.listening = true;
    const { range, contacts } = this;
    const overhear = (subject: string, payload: Uint8Array, maxDelayMs: number): void => {
      const heardAt = performance.now();
      const reading = readEvent(subject, payload, range.launcherCount);
      if ('reason' in reading) return;
      const { kind, number, event } = reading;
      const now = Date.now();
      const isNew = contacts.overhear(kind, number, event, now);
      if (isNew && event.type === 'called' && maxDelayMs <= MAX_STALL_MS)
        this.trigger.call(number, event, now, heardAt);
      if ('doorOpen' in event && event.doorOpen && this.open) this.stopSoon('door');
    };
    range.listen(eventSubject(range.id, 'station', '*'), overhear);
    range.listen(eventSubject(range.id, 'pit', '*'), overhear);
    range.listen(requestSubject('schedule', range.id, 'stop'), () => (this.stopComing ??= 'person'));
  }
}
