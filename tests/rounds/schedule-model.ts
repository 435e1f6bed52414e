import { Ledger, Work } from '#bus';
import { readEvent, routes } from '#contracts';
import { Refusal } from '#language';
import { ControlController } from '../../apps/schedule/rounds/control.controller.ts';
import { Desks } from '../../apps/schedule/rounds/desks.ts';
import { PlayController } from '../../apps/schedule/rounds/play.controller.ts';
import { DeskWatchController } from '../../apps/schedule/rounds/watch.controller.ts';

const matches = (pattern: string, subject: string) =>
  pattern.split('.').every((token, index) => token === '*' || token === subject.split('.')[index]);

/**
 * The service's own controllers on a bus and a store that move only when told to, so that a test chooses the
 * order of every delivery, commit and crash.
 */
export class ScheduleModel {
  /** All that survives a crash. */
  stored = { control: null, rounds: {}, entries: [], boots: {}, position: 0 };
  stream = [];

  constructor(private readonly onSend: (subject: string, command) => void) {}

  /** Loses all memory and uncommitted work. The stream is delivered again from the stored position. */
  async start() {
    this.attached?.unload();
    const stored = structuredClone(this.stored);
    Object.assign(this, {
      committing: false,
      jobs: [],
      listeners: [],
      rows: [],
      callbacks: [],
      position: stored.position,
      ledger: new Ledger(),
    });
    for (const boot of Object.values(stored.boots)) this.ledger.remember(boot);
    const db = {
      rangeControl: { findUnique: async () => stored.control },
      round: { findUnique: async ({ where }) => stored.rounds[where.range_id.id] },
      roundEntry: {
        findMany: async ({ where }) => stored.entries.filter(({ round }) => round === where.round),
      },
    };
    const tables = { holdWhile() {}, inForce: () => undefined, unsealed: () => [] };
    this.range = {
      id: 'north',
      timeZone: 'UTC',
      launcherCount: 15,
      simulated: true,
      enqueue: async (job) => void this.jobs.push(() => this.alone(() => job(this.work()))),
      listen: (pattern, listener) => this.listeners.push({ pattern, listener }),
      send: (subject, command) => (this.onSend(subject, command), true),
    };
    const desks = new Desks(db, tables);
    this.attached = await desks.attach(this.range);
    this.watch = new DeskWatchController(desks);
    const [control, play] = [new ControlController(desks), new PlayController(desks, tables, undefined)];
    this.routes = {
      setMode: (input, work) => control.setMode(input, work),
      setPit: (input, work) => control.setPit(input, work),
      stop: (_, work) => control.stop(work),
      resume: (_, work) => control.resume(work),
      startRound: (input, work) => play.start(input, work),
      decide: (input, work) => play.decide(input, work),
    };
    this.view = () => control.get(this.work());
    while (this.jobs.length > 0) this.step();
    for (const message of this.stream.slice(stored.position)) this.jobs.push(() => this.deliver(message));
  }

  publish(message: { subject?: string; event?: object; fact?: object; handled?: () => void }, stalledMs = 0) {
    const stamped = { ...message, at: Date.now(), payload: Buffer.from(JSON.stringify(message.event ?? {})) };
    this.stream.push(stamped);
    if (message.subject) this.overhear(message.subject, stamped.payload, stalledMs);
    this.jobs.push(() => this.deliver(stamped));
  }

  ask(name: string, fields: object = {}, handled = () => {}) {
    const input = routes[name].input.parse({ range: 'north', ...fields });
    this.overhear(`fossat.request.schedule.north.${name}`, Buffer.alloc(0), 0);
    this.jobs.push(() => this.alone(() => (handled(), this.routes[name](input, this.work()))));
  }

  tick() {
    const work = this.work();
    this.jobs.push(() => this.watch.tick(work));
  }

  /** Runs the next handler, or finishes the commit that the last one waits for. */
  step() {
    if (this.committing) this.commit();
    else this.jobs.shift()?.();
  }

  drain() {
    while (this.committing || this.jobs.length > 0) this.step();
    this.commit();
  }

  commit() {
    this.committing = false;
    for (const [table, row] of JSON.parse(JSON.stringify(this.rows.splice(0)))) {
      if (table === 'RangeControl') this.stored.control = row;
      if (table === 'Round') this.stored.rounds[row.id] = row;
      if (table === 'RoundEntry') this.stored.entries.push(row);
    }
    for (const boot of this.ledger.takeChanged())
      this.stored.boots[`${boot.kind} ${boot.number} ${boot.boot}`] = structuredClone(boot);
    this.stored.position = this.position;
    for (const callback of this.callbacks.splice(0)) callback();
  }

  private overhear(subject: string, payload: Buffer, stalledMs: number) {
    for (const { pattern, listener } of this.listeners)
      if (matches(pattern, subject)) listener(subject, payload, stalledMs);
  }

  private alone(handler: () => unknown) {
    this.commit();
    try {
      handler();
      this.committing = true;
    } catch (error) {
      if (!(error instanceof Refusal) || this.rows.length > 0) throw error;
    }
  }

  private deliver({ subject, payload, fact, at, handled }) {
    this.position++;
    handled?.();
    if (fact) return this.watch.lockOut(fact, this.work(at));
    const reading = readEvent(subject, payload, 15);
    const heard = this.ledger.admit(reading, at - (reading.event.ageMs ?? 0));
    if (heard) this.watch[heard.kind === 'pit' ? 'door' : heard.kind](heard, this.work(heard.at));
  }

  private work(now = Date.now()) {
    const write = (table, row) => this.rows.push([table, row]);
    const uncommitted = { writes: { insert: write, upsert: write }, facts: [], callbacks: this.callbacks };
    return new Work({ service: 'schedule', range: this.range, uncommitted, nextFactSeq: () => 0 }, now);
  }
}
