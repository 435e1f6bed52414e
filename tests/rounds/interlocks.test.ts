import fc from 'fast-check';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { nextThrowOf, recordFile, replay, verifyRecord } from '#rules/rounds';
import { squadOf } from './given.ts';
import { ScheduleModel } from './schedule-model.ts';

beforeAll(() => void vi.useFakeTimers());
afterAll(() => void vi.useRealTimers());

const LAUNCHERS = Array.from({ length: 15 }, (_, index) => index + 1);

/** A range whose every release is checked against what this class alone has kept track of. */
class World {
  service = new ScheduleModel(
    (subject, command) => command.type === 'release' && this.check(Number(subject.split('.')[4]), command),
  );
  seqs = {};
  calls = [];
  /** As published, which the service hears at once. */
  stopAsked = false;
  doorOpen = false;
  /** As far as the stream has been handled. */
  known = { states: {}, seenAt: {}, lockedOut: new Set(), pitOpen: false };
  fired = new Set<string>();
  commands = [];
  releases = 0;

  say(kind: string, number: number, type: string, fields = {}, stalledMs = 0) {
    const subject = `fossat.v1.north.${kind}.${number}.event`;
    const event = {
      type,
      boot: 'a',
      seq: (this.seqs[subject] = (this.seqs[subject] ?? 0) + 1),
      uptimeMs: Date.now(),
      ...fields,
    };
    const at = Date.now();
    const handled = () => {
      this.known.seenAt[`${kind} ${number}`] = at;
      if (kind === 'launcher' && type !== 'refused') this.known.states[number] = event.state ?? 'cocking';
    };
    this.service.publish({ subject, event, handled }, stalledMs);
    return { subject, event };
  }

  call(station: number, fields?: object, stalledMs = 0) {
    const call = { station, at: Date.now(), fresh: !fields && !stalledMs, fired: new Set() };
    this.calls.push(call);
    call.message = this.say('station', station, 'called', fields, stalledMs);
  }

  check(launcher: number, { id, boot, expiresAt }) {
    const { known, service } = this;
    const heard = (device: string) => expect(Date.now() - known.seenAt[device]).toBeLessThan(15_000);
    expect({ stop: this.stopAsked, door: this.doorOpen, pit: known.pitOpen }).toEqual({
      stop: false,
      door: false,
      pit: false,
    });
    expect([known.states[launcher], known.lockedOut.has(launcher), boot]).toEqual(['ready', false, 'a']);
    expect(Date.parse(expiresAt) - Date.now()).toBe(1000);
    heard(`launcher ${launcher}`);
    heard('pit 1');
    this.commands.push({ launcher, id });
    if (id.includes('-show-')) return;

    // The throw was stored before the call, and no restart has come since the last resume.
    const round = this.storedRound();
    const next = nextThrowOf(round);
    expect([round.stop, service.stored.control.control.pitOpen]).toEqual([null, false]);
    expect(next.releases).toContainEqual({ launcher, commandId: id });
    const call = this.calls.findLast(
      ({ station, at, fresh, fired }) =>
        fresh && station === next.turn.station && !fired.has(launcher) && Date.now() - at === next.delayMs,
    );
    expect(call, 'a fresh call that has not fired').toBeDefined();
    expect(this.fired).not.toContain(id);
    call.fired.add(launcher);
    this.fired.add(id);
    this.releases++;
  }

  storedRound() {
    const { entries, rounds } = this.service.stored;
    return replay(
      entries.map(({ entry }) => entry),
      Object.values(rounds)[0].seed,
    );
  }

  beat() {
    for (const launcher of LAUNCHERS) this.say('launcher', launcher, 'status', { state: 'ready' });
    for (const station of [1, 2, 3, 4, 5]) this.say('station', station, 'status');
    this.say('pit', 1, 'status', { doorOpen: this.doorOpen });
  }

  lock(launcher: number, type: string) {
    const handled = () => this.known.lockedOut[type === 'LockOutLifted' ? 'delete' : 'add'](launcher);
    this.service.publish({ fact: { type, data: { launcher } }, handled });
  }

  setPit(open: boolean) {
    this.service.ask('setPit', { open }, () => (this.known.pitOpen = open));
  }

  decide(type: string, fields = {}) {
    this.service.ask('decide', { decision: { type, ...fields } });
  }

  answer(type: string) {
    for (const { launcher, id } of this.commands.splice(0)) {
      this.say('launcher', launcher, type, { commandId: id, reason: 'jammed' });
      this.say('launcher', launcher, 'status', { state: 'ready' });
    }
  }

  get station() {
    return this.service.view().round.turn?.station ?? 1;
  }

  /** People put everything right, so that most of a run is spent where a call can fire. */
  mend() {
    this.doorOpen = false;
    this.answer('released');
    for (const launcher of this.known.lockedOut) this.lock(launcher, 'LockOutLifted');
    this.beat();
    this.setPit(false);
    this.service.drain();
    this.service.ask('resume', {}, () => (this.stopAsked = false));
    for (const type of ['hit', 'skip-showing', 'ready']) this.decide(type);
    this.service.drain();
  }
}

/** A launcher that could be next, by a number from 0. */
const serving = (world: World, pick: number) =>
  world
    .storedRound()
    .programme.serving(world.station)
    .at(pick % 2 ? -1 : 0);

const MOVES: Record<string, [weight: number, (world: World, pick: number) => unknown]> = {
  mend: [8, (world) => world.mend()],
  call: [16, (world) => world.call(world.station)],
  'call and wait': [6, (world) => (world.call(world.station), vi.advanceTimersByTime(1000))],
  'wrong station': [1, (world) => world.call((world.station % 5) + 1)],
  'spooled call': [1, (world) => world.call(world.station, { ageMs: 600 })],
  'call held up in its link': [1, (world) => world.call(world.station, { uptimeMs: Date.now() - 600 })],
  'call after a stall': [1, (world) => world.call(world.station, undefined, 1500)],
  'replayed call': [
    4,
    (world, pick) =>
      world.calls.length > 0 &&
      world.service.publish(world.calls.at(-1 - (pick % Math.min(3, world.calls.length))).message),
  ],
  step: [8, (world, pick) => Array.from({ length: 1 + pick }, () => world.service.step())],
  drain: [4, (world) => world.service.drain()],
  crash: [
    3,
    async (world) => {
      await world.service.start();
      world.fired.clear();
      world.stopAsked = true;
    },
  ],
  wait: [
    3,
    (world, pick) => (vi.advanceTimersByTime([100, 400, 3000, 16_000][pick % 4]), world.service.tick()),
  ],
  stop: [2, (world) => ((world.stopAsked = true), world.service.ask('stop'))],
  resume: [
    2,
    (world) => (
      world.service.drain(),
      world.service.ask('resume', {}, () => (world.stopAsked = false)),
      world.service.step()
    ),
  ],
  pit: [2, (world, pick) => (world.setPit(pick % 2 === 0), world.service.step())],
  door: [2, (world, pick) => world.say('pit', 1, 'status', { doorOpen: (world.doorOpen = pick % 2 === 0) })],
  'lock out': [
    2,
    (world, pick) => (world.lock(serving(world, pick), 'LauncherLockedOut'), world.service.drain()),
  ],
  'on safe': [
    2,
    (world, pick) => (
      world.say('launcher', serving(world, pick), 'status', { state: 'safe' }),
      world.service.drain()
    ),
  ],
  'door falls silent': [
    1,
    (world) => {
      vi.advanceTimersByTime(16_000);
      for (const launcher of LAUNCHERS) world.say('launcher', launcher, 'status', { state: 'ready' });
      world.say('station', world.station, 'status');
      world.service.drain();
    },
  ],
  released: [4, (world) => world.answer('released')],
  refused: [1, (world) => world.answer('refused')],
  decide: [
    8,
    (world, pick) => (
      world.decide(['hit', 'no-target', 'undo', 'overtime', 'show', 'lost'][pick]),
      world.service.step()
    ),
  ],
};

const move = fc.tuple(
  fc.oneof(...Object.entries(MOVES).map(([name, [weight]]) => ({ weight, arbitrary: fc.constant(name) }))),
  fc.nat(5),
);

it.each(['trap', 'double-trap', 'final'])(
  'in %s, no release breaks an interlock and no call fires twice',
  async (programme) => {
    let releases = 0;
    const property = fc.asyncProperty(fc.array(move, { maxLength: 150, size: 'max' }), async (moves) => {
      const world = new World();
      const { service } = world;
      await service.start();
      service.ask('setMode', { mode: 'control' });
      service.ask('startRound', { programme, athletes: squadOf(2) });
      world.decide('begin', { value: '17' });
      world.beat();
      service.drain();
      for (const [name, pick] of moves) await MOVES[name][1](world, pick);

      world.mend();
      vi.advanceTimersByTime(4000);
      world.answer('released');
      service.tick();
      world.decide('abandon', { reason: 'end of the run' });
      service.drain();
      const { entries, rounds } = service.stored;
      const file = recordFile(
        entries.map(({ entry }) => entry),
        Object.values(rounds)[0].signature,
      );
      expect(verifyRecord(Buffer.from(file), 'en')).toMatchObject({ verdict: 'pass' });
      releases += world.releases;
    });
    await fc.assert(property, { seed: 6, numRuns: Number(process.env.FOSSAT_MODEL_RUNS ?? 40) });
    expect(releases).toBeGreaterThan(50);
  },
);

it('puts a release that a crash kept off the record back on it, for the referee to score', async () => {
  const world = new World();
  const { service } = world;
  await service.start();
  service.ask('setMode', { mode: 'control' });
  service.ask('startRound', { athletes: squadOf(2) });
  world.decide('begin', { value: '17' });
  world.mend();
  world.call(1);
  await service.start();
  const [{ launcher }] = world.commands;
  world.answer('released');
  service.drain();
  expect(service.view()).toMatchObject({
    stop: 'restart',
    round: { phase: 'deciding', lastThrow: [{ launcher, release: 'confirmed' }] },
  });
});
