import { rm } from 'node:fs/promises';
import { startNats, startPostgres } from '#embedded';
import { scratchFolder } from './fossat.ts';

/** A real NATS and a real PostgreSQL, with no Fossat. */
export async function startServers() {
  const dir = await scratchFolder();
  const login = { user: 'test', pass: 'test-password' };
  const [nats, postgres] = await Promise.all([
    startNats({ dir, ...login }),
    startPostgres({ dir, password: login.pass }),
  ]);
  return {
    dir,
    nats: { ...login, url: nats.url },
    mqtt: { ...login, url: nats.mqttUrl },
    databaseUrl: postgres.url,
    async stop() {
      await Promise.all([nats.stop(), postgres.stop()]);
      await rm(dir, { recursive: true, force: true });
    },
  };
}
