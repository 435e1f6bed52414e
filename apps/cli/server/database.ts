import pg from 'pg';
import { startPostgres } from '#embedded';
import { unreachable } from './connections.ts';
import { secretsOf } from './data-folder.ts';
import { type Lifetime, report } from './lifetime.ts';

/** The address of the database of a folder that this process holds: `DATABASE_URL`, or its own server. */
export async function startDatabase(dir: string, life: Lifetime): Promise<string> {
  if (process.env.DATABASE_URL) return process.env.DATABASE_URL;
  const postgres = await startPostgres({ dir, password: secretsOf(dir).postgresPassword, report });
  life.atEnd(postgres.stop);
  return postgres.url;
}

/** Connects without changing anything, as opening the store would. */
export async function openPool(url: string, life: Lifetime): Promise<pg.Pool> {
  const pool = new pg.Pool({
    connectionString: url,
    connectionTimeoutMillis: 10_000,
    options: '-c DateStyle=ISO',
  });
  // A lost connection is reported by the query that meets it.
  pool.on('error', () => undefined).on('connect', (client) => client.on('error', () => undefined));
  life.atEnd(() => pool.end());
  await pool.query('SELECT').catch(unreachable('PostgreSQL', url));
  return pool;
}

export async function appliedMigrations(database: pg.Pool | pg.PoolClient): Promise<string[]> {
  const history = await database.query(`SELECT WHERE to_regclass('_prisma_migrations') IS NOT NULL`);
  if (history.rowCount === 0) return [];
  const { rows } = await database.query<{ name: string }>(
    'SELECT migration_name AS name FROM _prisma_migrations WHERE finished_at IS NOT NULL ORDER BY 1',
  );
  return rows.map(({ name }) => name);
}
