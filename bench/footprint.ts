import pg from 'pg';
import { startFossat } from '../tests/support/fossat.ts';
import { store } from './mix.ts';
import { committed, residentMb } from './rig.ts';
import { seasonOf } from './season.ts';

const DAYS = 180;
const TARGETS_A_DAY = 150;

/** One range under `fossat start` with its own servers: Node's memory over a season, and the time to be ready. */
export async function benchFootprint() {
  const fossat = await startFossat();
  const db = new pg.Pool({ connectionString: fossat.runtime.database });
  try {
    const range = await fossat.createRange();
    await fossat.api.put(`/ranges/${range}/table`, { edition: 'issf-2026', table: 'I' });
    const idleMb = residentMb(fossat.process.pid);
    const daily = [];
    let last = new Map<string, number>();
    for (const events of seasonOf(range, DAYS, TARGETS_A_DAY)) {
      last = await store(fossat.nats, events);
      for (const page of ['launchers', 'maintenance', 'flights'])
        await fossat.api.get(`/ranges/${range}/${page}`);
      daily.push(residentMb(fossat.process.pid));
    }
    await committed(db, last).finally(() => db.end());
    await fossat.halt();
    const start = performance.now();
    await fossat.launch();
    const third = (index: number) => Math.max(...daily.slice((index * DAYS) / 3, ((index + 1) * DAYS) / 3));
    return {
      readyS: (performance.now() - start) / 1000,
      idleMb,
      seasonFirstThirdMb: third(0),
      seasonSecondThirdMb: third(1),
      seasonLastThirdMb: third(2),
    };
  } finally {
    await fossat.stop();
  }
}
