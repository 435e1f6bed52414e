import { routes } from '#contracts';
import { eventsOf, store } from './mix.ts';
import { committed, percentile, withRig, type Rig } from './rig.ts';
import { seasonOf } from './season.ts';

const SEED_EVENTS = 20_000;
const SIZES = [1_000_000, 10_000_000];
const PASSES = 21;
const DAY_MS = 86_400_000;

const day = (daysAgo: number) => new Date(Date.now() - daysAgo * DAY_MS).toISOString();

/** Every GET that needs no id, and the filters and past moments that the dashboard asks for. */
const pagesOf = (range: string) =>
  [
    ...Object.values(routes)
      .filter(({ http, service }) => http.startsWith('GET /ranges/') && service !== 'simulator')
      .map(({ http }) =>
        http.slice('GET /ranges/:range'.length).replace(':launcher', '7').replace(':machine', 'machine-7'),
      )
      .filter((path) => !path.includes(':')),
    `/launchers?at=${day(5)}`,
    `/weather?at=${day(5)}`,
    `/events?kind=launcher&number=7&until=${day(5)}`,
    `/flights?launcher=7&until=${day(5)}`,
    `/facts?type=LauncherChanged`,
    `/facts?type=TableSet`,
    `/facts?launcher=7`,
    `/readiness?athletes=60&rounds=5`,
    `/maintenance-report?from=${day(365).slice(0, 10)}&to=${day(0).slice(0, 10)}`,
  ].map((path) => `/ranges/${range}${path}`);

/** Copies the seed's events, with their facts and flights, further and further into the past. */
async function grow({ db }: Rig, seededAt: Date, fromCopy: number, toCopy: number) {
  const earlier = `at - copy * interval '4 hours'`;
  const apart = (column: string) => `${column} - copy * 1000000::bigint`;
  const copies = `generate_series($2::int, $3::int) copy WHERE at >= $1`;
  const values = [seededAt, fromCopy, toCopy];
  await db.query(
    `INSERT INTO "Event" SELECT range, ${earlier}, ${apart('position')}, kind, number, type, false, event FROM "Event", ${copies}`,
    values,
  );
  await db.query(
    `INSERT INTO "Fact" SELECT range, service, ${apart('seq')}, type, launcher, ${earlier}, actor, data FROM "Fact", ${copies}`,
    values,
  );
  await db.query(
    `INSERT INTO "Flight" SELECT range, ${earlier}, ${apart('number')}, launcher, "commandId", flight FROM "Flight", ${copies}`,
    values,
  );
  await db.query('ANALYZE');
}

/** The median for each page that answers. Pages take turns, so that a busy moment falls on all alike. */
async function timePages({ api }: Rig, pages: string[]) {
  const times = new Map<string, number[]>();
  for (let pass = 0; pass < PASSES; pass++) {
    for (const page of pages) {
      const start = performance.now();
      const response = await api.send('GET', page);
      await response.arrayBuffer();
      if (response.status >= 500) throw new Error(`${page} answered ${response.status}`);
      if (response.ok) times.set(page, [...(times.get(page) ?? []), performance.now() - start]);
    }
  }
  return new Map([...times].map(([page, all]) => [page, percentile(all, 0.5)]));
}

export const benchPages = () =>
  withRig(async (rig) => {
    await rig.startTogether();
    const [range] = await rig.createRanges('range', 1);
    await store(rig.nats, [...seasonOf(range, 365, 25)].flat());
    const seededAt = new Date();
    const events = eventsOf(range);
    await committed(
      rig.db,
      await store(
        rig.nats,
        Array.from({ length: SEED_EVENTS }, () => events.next().value),
      ),
    );

    const pages = pagesOf(range);
    await timePages(rig, pages);
    const timings = [];
    let copies = 1;
    for (const size of SIZES) {
      await grow(rig, seededAt, copies, size / SEED_EVENTS - 1);
      copies = size / SEED_EVENTS;
      timings.push(await timePages(rig, pages));
    }
    const [small, large] = timings;
    const [slowestPage, slowestMs] = [...large].sort((a, b) => b[1] - a[1])[0];
    const growthOf = (page: string) => large.get(page) / (small.get(page) ?? large.get(page));
    const [worstPage] = [...large.keys()].sort((a, b) => growthOf(b) - growthOf(a));
    const sum = (medians: Map<string, number>) => [...medians.values()].reduce((a, b) => a + b);
    return {
      pages: large.size,
      slowestPage,
      slowestPageAt1MillionMs: Math.max(...small.values()),
      slowestPageAt10MillionMs: slowestMs,
      pagesAt10MillionVs1Million: sum(large) / sum(small),
      worstPage,
      worstPageAt10MillionMs: large.get(worstPage),
      worstPageAt10MillionVs1Million: growthOf(worstPage),
    };
  });
