import { setTimeout as sleep } from 'node:timers/promises';
import { pino } from 'pino';
import { openStore } from '#store';
import { until } from '../tests/support/process.ts';
import { backlogOf, store, type Timed } from './mix.ts';
import { startNodeRed } from './peers/node-red.ts';
import { committed, withRig, type Rig } from './rig.ts';

const RANGES = 10;
const EVENTS = 200_000;
/** Kept waiting for Node-RED, which has no flow control of its own. */
const WINDOW = 4000;

async function perSecond(count: number, work: () => Promise<unknown>) {
  const start = performance.now();
  await work();
  return (count * 1000) / (performance.now() - start);
}

/** Timed from the start of the first service, so the start of the other three counts against it. */
async function fossat(rig: Rig, events: Timed[]) {
  const last = await store(rig.nats, events);
  const starting = rig.startTogether();
  await until('a service', async () => (await rig.db.query('SELECT FROM "Instance"')).rowCount);
  const rate = await perSecond(events.length, () => committed(rig.db, last));
  await (await starting).stop('SIGINT');
  const { rows } = await rig.db.query('SELECT count(*)::int FROM "Event"');
  if (rows[0].count !== events.length)
    throw new Error(`${rows[0].count} of ${events.length} events were logged`);
  return rate;
}

/** Its events bypass the stream, so that it does not wait on their storing. */
async function nodeRed(rig: Rig, events: Timed[]) {
  const child = await startNodeRed(rig, 'INSERT INTO baseline (subject, event) VALUES ($1, $2)');
  await sleep(1000);
  let sent = 0;
  const rate = await perSecond(events.length, () =>
    until('Node-RED', async () => {
      const stored = Number((await rig.db.query('SELECT max(id) FROM baseline')).rows[0].max);
      for (; sent < Math.min(events.length, stored + WINDOW); sent++) {
        rig.nats.publish(`baseline.${events[sent].subject}`, JSON.stringify(events[sent].event));
      }
      return stored === events.length;
    }),
  );
  await child.stop();
  return rate;
}

async function prismaCreate({ servers }: Rig, events: Timed[]) {
  const opened = await openStore(servers.databaseUrl, pino({ level: 'silent' }));
  const row = { range: 'prisma', kind: 'launcher', number: 1, type: 'status', heartbeat: true };
  return perSecond(events.length, async () => {
    for (const [position, { event }] of events.entries())
      await opened.db.event.create({ data: { ...row, at: new Date(), position, event } });
  }).finally(() => opened.close());
}

function batchedInsert({ db }: Rig, events: Timed[]) {
  return perSecond(events.length, async () => {
    for (let from = 0; from < events.length; from += 500) {
      const some = events.slice(from, from + 500);
      await db.query('INSERT INTO baseline (subject, event) SELECT * FROM unnest($1::text[], $2::jsonb[])', [
        some.map(({ subject }) => subject),
        some.map(({ event }) => event),
      ]);
    }
  });
}

export const benchThroughput = () =>
  withRig(async (rig) => {
    const setUp = await rig.startTogether();
    const events = backlogOf(await rig.createRanges('range', RANGES), EVENTS);
    await setUp.stop('SIGINT');
    await rig.db.query(
      'CREATE TABLE baseline (id bigserial PRIMARY KEY, at timestamptz DEFAULT now(), subject text, event jsonb)',
    );

    const eventsPerS = await fossat(rig, events);
    const nodeRedEventsPerS = await nodeRed(rig, events.slice(0, 60_000));
    return {
      throughputVsNodeRed: eventsPerS / nodeRedEventsPerS,
      eventsPerS,
      nodeRedEventsPerS,
      prismaCreateEventsPerS: await prismaCreate(rig, events.slice(0, 2000)),
      batchedInsertEventsPerS: await batchedInsert(rig, events),
    };
  });
