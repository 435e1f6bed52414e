import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { connect } from '@nats-io/transport-node';
import { connectAsync } from 'mqtt';
import pg from 'pg';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { claimFolder, startNats, startPostgres } from './index.ts';

// Closed to every other user, as a home folder is.
const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'fossat embedded é-'));
afterAll(() => fs.rmSync(dir, { recursive: true }));

const pidOf = (name: string) => parseInt(fs.readFileSync(path.join(dir, `${name}.pid`), 'utf8'));

async function query(connectionString: string, sql: string) {
  const client = new pg.Client({ connectionString });
  await client.connect();
  return (await client.query(sql).finally(() => client.end())).rows;
}

describe('the embedded servers', () => {
  it('NATS admits only its users, over NATS and MQTT, and comes back on its port', async () => {
    const login = { user: 'owner', pass: 'a $ecret' };
    const nats = await startNats({ dir, ...login });
    onTestFinished(nats.stop);
    await expect(connect({ servers: nats.url })).rejects.toThrow(/authorization/i);
    await expect(connectAsync(nats.mqttUrl, { reconnectPeriod: 0 })).rejects.toThrow(/not authorized/i);

    process.kill(pidOf('nats'), 'SIGKILL');
    const killed = pidOf('nats');
    await expect.poll(() => pidOf('nats')).not.toBe(killed);
    const client = await connect({
      servers: nats.url,
      ...login,
      waitOnFirstConnect: true,
      reconnectTimeWait: 200,
      maxReconnectAttempts: -1,
    });
    expect(client.info).toMatchObject({ jetstream: true, max_payload: 8 * 1024 * 1024 });
    await client.close();
  });

  it('PostgreSQL 18 needs its password, and keeps a commit when it is killed', async () => {
    const postgres = await startPostgres({ dir, password: 'a $ecret' });
    onTestFinished(postgres.stop);
    await expect(query(postgres.url.replace('ecret', 'wrong'), 'select 1')).rejects.toThrow(/password/);
    await query(postgres.url, `create table kept as select lower('É') as letter, version()`);

    const killed = pidOf('postgres');
    process.kill(killed, 'SIGKILL');
    await expect.poll(() => pidOf('postgres')).not.toBe(killed);
    await expect
      .poll(() => query(postgres.url, 'select * from kept'))
      .toEqual([{ letter: 'é', version: expect.stringContaining('PostgreSQL 18.') }]);
  });

  it('takes over a folder whose recorded id now belongs to another process', () => {
    fs.writeFileSync(path.join(dir, 'fossat.pid'), `${process.ppid}\nboot:before-the-power-cut:1\n`);
    onTestFinished(claimFolder(dir));
    expect(pidOf('fossat')).toBe(process.pid);
    expect(() => claimFolder(dir)).toThrow(/in use by another Fossat/);
  });
});
