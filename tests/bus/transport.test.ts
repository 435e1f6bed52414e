import 'reflect-metadata';
import { randomUUID } from 'node:crypto';
import { Controller, Module } from '@nestjs/common';
import { Ctx, Payload } from '@nestjs/microservices';
import { pino } from 'pino';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import {
  DEVICE_STREAM,
  FACT_STREAM,
  Feeds,
  OnDevice,
  OnFact,
  openBus,
  RANGES_CHANGED,
  startService,
} from '#bus';
import { migrate, openStore, Prisma, shippedMigrations } from '#store';
import { TestDevice } from '../support/device.ts';
import { startServers } from '../support/servers.ts';

/** Notes each thing it is given as a row with a new id, so that anything handled twice shows. */
const note = (work, route, path) =>
  work.insert('Action', { id: randomUUID(), range: work.range.id, at: new Date(), actor: '', route, path });

@Controller()
class Producer {
  @OnDevice('launcher', 'released')
  released(@Payload() { event }, @Ctx() work) {
    note(work, 'event', event.commandId === 'unstorable' ? null : String(event.seq));
    if (event.commandId === 'defect') throw new Error('a defect');
    work.emit('DriftCleared', { launcher: event.seq });
  }
}

@Controller()
class Consumer {
  @OnFact('DriftCleared')
  heard(@Payload() { data }, @Ctx() work) {
    note(work, 'fact', String(data.launcher));
  }
}

@Controller()
class Bystander {
  @OnDevice('launcher', 'released')
  released(@Payload() { event }, @Ctx() work) {
    note(work, 'seen', String(event.seq));
  }
}

@Module({ controllers: [Bystander] })
class BystanderModule {}
@Module({ controllers: [Producer] })
class ProducerModule {}
@Module({ controllers: [Consumer] })
class ConsumerModule {}

const log = pino({ level: 'silent' });
const running = [];
let servers, store, bus;

beforeAll(async () => {
  servers = await startServers();
  [store, bus] = await Promise.all([openStore(servers.databaseUrl, log), openBus(servers.nats, log)]);
});
afterEach(async () => {
  for (const service of running.splice(0)) await service.close();
  await store.db.range.deleteMany();
});
afterAll(async () => {
  await Promise.all([bus?.close(), store?.close()]);
  await servers?.stop();
});

const MODULES = { twins: ProducerModule, physics: ConsumerModule, maintenance: BystanderModule };

async function start(name, instance = 'first', sharedEvents?) {
  const service = await startService(name, MODULES[name], { bus, store, log, instance, sharedEvents });
  running.push(service);
  return service;
}

async function newRange() {
  const id = randomUUID();
  await store.db.range.create({
    data: { id, name: id, timeZone: 'UTC', launcherCount: 15, simulated: true, createdAt: new Date() },
  });
  bus.connection.publish(RANGES_CHANGED);
  const device = new TestDevice(bus.connection, `fossat.v1.${id}.launcher.1`);
  return {
    id,
    device,
    release: (count) => Promise.all(Array.from({ length: count }, () => device.send('released'))),
    noted: async (route) =>
      (await store.db.action.findMany({ where: { range: id, route } }))
        .map(({ path }) => Number(path))
        .sort((a, b) => a - b),
  };
}

const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);

describe('the transport', () => {
  it('hands on a backlog and its facts once and in order, and acknowledges them', async () => {
    const range = await newRange();
    await range.release(2500);
    await start('twins');
    await start('physics');
    await expect.poll(() => range.noted('fact'), { interval: 500 }).toEqual(upTo(2500));
    expect(await range.noted('event')).toEqual(upTo(2500));
    const facts = await store.db.fact.findMany({ where: { range: range.id }, orderBy: { seq: 'asc' } });
    expect(facts.map(({ launcher }) => launcher)).toEqual(upTo(2500));
    await expect
      .poll(() => bus.manager.consumers.info(DEVICE_STREAM, `twins-${range.id}`))
      .toMatchObject({ num_ack_pending: 0, num_pending: 0 });
  });

  it('gives each service of a shared feed every event once, whenever it joins, fails or leaves', async () => {
    const shared = new Feeds(bus, log, 'shared');
    const range = await newRange();
    await range.release(1500);
    const twins = await start('twins', 'first', shared);
    await expect.poll(() => range.noted('event'), { interval: 200 }).toEqual(upTo(1500));
    await start('maintenance', 'first', shared);
    await range.device.send('released', { commandId: 'defect' });
    await range.release(1499);
    const allButTheDefect = (count) => upTo(count).filter((seq) => seq !== 1501);
    await expect.poll(() => range.noted('event'), { interval: 200 }).toEqual(allButTheDefect(3000));

    await twins.close();
    await range.release(1500);
    await expect.poll(() => range.noted('seen'), { interval: 200 }).toEqual(upTo(4500));
    await start('twins', 'first', shared);
    await expect.poll(() => range.noted('event'), { interval: 200 }).toEqual(allButTheDefect(4500));
    await expect
      .poll(() => bus.manager.consumers.info(DEVICE_STREAM, `shared-${range.id}`))
      .toMatchObject({ num_ack_pending: 0, num_pending: 0 });
    expect(await range.noted('seen')).toEqual(upTo(4500));
  });

  it('makes a dead letter of an event that a handler or the store will not take, and loses no other', async () => {
    const range = await newRange();
    for (const commandId of ['a', 'defect', 'b', 'unstorable', 'c'])
      await range.device.send('released', { commandId });
    await start('twins');
    await expect.poll(() => range.noted('event')).toEqual([1, 3, 5]);
    const letters = await store.db.deadLetter.findMany({ where: { range: range.id } });
    expect(new Set(letters.map(({ reason }) => /a defect|not-null/.exec(reason)?.[0]))).toEqual(
      new Set(['a defect', 'not-null']),
    );
    expect(letters).toHaveLength(2);
  });

  it('moves no position while the store refuses writes, and catches up afterwards', async () => {
    const range = await newRange();
    await store.pool.query(`
      CREATE FUNCTION full_disk() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE disk_full; END $$;
      CREATE TRIGGER full_disk BEFORE INSERT ON "Action" EXECUTE FUNCTION full_disk()`);
    await start('twins');
    await range.release(20);
    const lease = () => store.db.lease.findFirst({ where: { range: range.id } });
    await expect.poll(async () => (await lease()).epoch).toBeGreaterThan(2);
    expect(await lease()).toMatchObject({ deviceSeq: 0n, emitted: 0n });
    await store.pool.query('DROP TRIGGER full_disk ON "Action"');
    await expect.poll(() => range.noted('event')).toEqual(upTo(20));
  });

  it('shares ranges between instances, and passes them on when one leaves', async () => {
    const ranges = await Promise.all(upTo(4).map(newRange));
    const first = await start('twins');
    await start('twins', 'second');
    const holders = async () =>
      (
        await store.db.lease.findMany({
          where: { range: { in: ranges.map(({ id }) => id) } },
          orderBy: { holder: 'asc' },
        })
      ).map(({ holder }) => holder);
    await Promise.all(ranges.map((range) => range.release(30)));
    await expect.poll(holders).toEqual(['first', 'first', 'second', 'second']);
    await Promise.all([first.close(), ...ranges.map((range) => range.release(30))]);
    for (const range of ranges) await expect.poll(() => range.noted('event')).toEqual(upTo(60));
  });

  it('refuses a commit made under a lease that has passed on', async () => {
    const range = await newRange();
    await start('twins');
    const lease = await store.db.lease.findFirst({ where: { range: range.id } });
    const writes = store.newWrites();
    note(Object.assign(writes, { range }), 'event', '1');
    writes.upsert('Lease', { ...lease, epoch: lease.epoch - 1 });
    await expect(store.commit([writes])).rejects.toThrow('has another owner');
    expect(await range.noted('event')).toEqual([]);
  });

  it('goes on from the store alone when both streams are lost', async () => {
    const range = await newRange();
    const producer = await start('twins');
    await range.release(3);
    await expect.poll(() => range.noted('event')).toEqual(upTo(3));
    await producer.close();
    for (const stream of [DEVICE_STREAM, FACT_STREAM]) await bus.manager.streams.delete(stream);

    await bus.stream(DEVICE_STREAM);
    range.device.seq = 1;
    await range.release(4);
    await start('twins');
    await start('physics');
    await expect.poll(() => range.noted('fact')).toEqual(upTo(5));
    expect(await range.noted('event')).toEqual(upTo(5));
  });
});

describe('the store', () => {
  it('has, after its migrations, the tables and columns of the Prisma schema', async () => {
    const { rows } = await store.pool.query(
      `SELECT table_name || '.' || column_name AS name FROM information_schema.columns
       WHERE table_schema = 'public' AND table_name <> '_prisma_migrations'`,
    );
    const declared = Object.keys(Prisma.ModelName).flatMap((model) =>
      Object.keys(Prisma[`${model}ScalarFieldEnum`]).map((field) => `${model}.${field}`),
    );
    expect(new Set(rows.map(({ name }) => name))).toEqual(new Set(declared));
  });

  it('refuses a newer format by name', async () => {
    const known = shippedMigrations();
    await expect(migrate(store.pool, known.slice(0, -1))).rejects.toThrow(
      `newer Fossat (format ${known.at(-1).name})`,
    );
  });

  it('lets nobody change or delete a logged event', async () => {
    const data = {
      range: 'a',
      at: new Date(),
      position: 1,
      kind: 'launcher',
      number: 1,
      type: 'released',
      heartbeat: false,
      event: {},
    };
    await store.db.event.create({ data });
    await expect(store.pool.query('UPDATE "Event" SET number = 2')).rejects.toThrow('append-only');
    await expect(store.pool.query('DELETE FROM "Event"')).rejects.toThrow('append-only');
  });
});
