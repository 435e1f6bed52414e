import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import pg from 'pg';
import { apiClient } from '../tests/support/api.ts';
import { FOSSAT } from '../tests/support/command.ts';
import { connectTo } from '../tests/support/fossat.ts';
import { Child, until } from '../tests/support/process.ts';
import { startServers } from '../tests/support/servers.ts';

export const percentile = (values: number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];

export const residentMb = (pid?: number) =>
  Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)])) / 1024;

/** Resolves when all four services have committed each range up to its position. */
export async function committed(db: pg.Pool, last: Map<string, number>) {
  const query = `SELECT count(*)::int AS done FROM "Lease" JOIN unnest($1::text[], $2::bigint[]) AS goal (range, seq) USING (range)
                 WHERE "deviceSeq" >= goal.seq`;
  const values = [[...last.keys()], [...last.values()]];
  await until(
    'the backlog',
    async () => (await db.query(query, values)).rows[0].done === 4 * last.size,
    600_000,
  );
}

/** Fresh servers, as `fossat start` sets them up, for Fossat and its baselines alike. */
async function openRig() {
  const servers = await startServers();
  const env = {
    DATABASE_URL: servers.databaseUrl,
    NATS_URL: servers.nats.url,
    NATS_USER: servers.nats.user,
    NATS_PASSWORD: servers.nats.pass,
  };
  const children: Child[] = [];
  const login = { url: '', token: 'a-token-that-is-long-enough-to-pass' };
  const api = apiClient(() => login);
  const db = new pg.Pool({ connectionString: servers.databaseUrl });
  const nats = await connectTo(servers.nats);
  const node = (args: string[], ready?: RegExp) => {
    const child = new Child([process.execPath, ...args], { env: { ...env, FOSSAT_TOKEN: login.token } });
    children.push(child);
    return child.start(ready);
  };
  const urlOf = ({ stdout }: Child) => /http:\/\/[\d.:]+/.exec(stdout)![0];

  return {
    servers,
    login,
    api,
    db,
    nats,
    node,
    urlOf,
    /** Everything in one process. */
    async startTogether() {
      const dataDir = path.join(servers.dir, 'fossat');
      const child = await node([FOSSAT, 'start', '--data-dir', dataDir, '--port', '0']);
      Object.assign(login, JSON.parse(readFileSync(path.join(dataDir, 'runtime.json'), 'utf8')));
      return child;
    },
    /** A process a service, as in docker-compose.yml. Returns the gateway. */
    async startApart() {
      const names = ['gateway', 'twins', 'schedule', 'physics', 'maintenance'];
      const [gateway] = await Promise.all(
        names.map((name) => node([FOSSAT, 'service', name, '--port', '0'])),
      );
      login.url = urlOf(gateway);
      return gateway;
    },
    async createRanges(prefix: string, count: number) {
      const ids = Array.from({ length: count }, (_, index) => `${prefix}-${index + 1}`);
      for (const id of ids) {
        await api.post('/ranges', { id, name: id, timeZone: 'Europe/Madrid' });
        await api.put(`/ranges/${id}/table`, { edition: 'issf-2026', table: 'I' });
      }
      return ids;
    },
    async close() {
      await Promise.all([nats.close(), db.end(), ...children.map((child) => child.stop())]);
      await servers.stop();
    },
  };
}

export type Rig = Awaited<ReturnType<typeof openRig>>;

export async function withRig<Result>(measure: (rig: Rig) => Promise<Result>) {
  const rig = await openRig();
  try {
    return await measure(rig);
  } finally {
    await rig.close();
  }
}
