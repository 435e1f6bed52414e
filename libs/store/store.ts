import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import type { Logger } from 'pino';
import { PrismaClient } from './generated/client.ts';
import { migrate } from './migrations.ts';
import { useTimescale } from './timescale.ts';
import { readShapes, statementFor, Writes, type Shapes } from './writes.ts';

/** The Prisma client, as a class that Nest can inject. */
export class Database extends PrismaClient {}

const WRITE_TIMEOUT_MS = 20_000;

export class Store {
  readonly db: Database;

  constructor(
    readonly pool: pg.Pool,
    private readonly shapes: Shapes,
  ) {
    this.db = new Database({ adapter: new PrismaPg(pool) });
  }

  newWrites(): Writes {
    return new Writes(this.shapes);
  }

  /** Commits all of these in one statement, and so in one transaction and one round trip. */
  async commit(writes: Writes[]): Promise<void> {
    const { name, text, values } = statementFor(writes, this.shapes);
    await this.query({ name, text, values });
  }

  /** A query that gives up on a stalled link, which would otherwise hold it for ever. */
  async query<Result extends pg.QueryResultRow>(
    query: pg.QueryConfig,
    timeoutMs: number = WRITE_TIMEOUT_MS,
  ): Promise<Result[]> {
    const limited = { ...query, query_timeout: timeoutMs };
    return (await this.pool.query<Result>(limited)).rows;
  }

  async close(): Promise<void> {
    await this.db.$disconnect();
    await this.pool.end();
  }
}

/** Connects to PostgreSQL and brings its tables up to date. */
export async function openStore(databaseUrl: string, log: Logger): Promise<Store> {
  const pool = new pg.Pool({
    connectionString: databaseUrl,
    max: 16,
    keepAlive: true,
    connectionTimeoutMillis: 10_000,
    idleTimeoutMillis: 60_000,
    // Prisma reads and writes times as if the session were in UTC.
    options: '-c TimeZone=UTC',
  });
  // Without these listeners a restart of the server would end this process.
  pool.on('error', (error) => log.debug({ err: error }, 'an idle database connection was lost'));
  pool.on('connect', (client) => client.on('error', () => undefined));
  try {
    await migrate(pool);
    await useTimescale(pool);
    return new Store(pool, await readShapes(pool));
  } catch (error) {
    await pool.end();
    throw error;
  }
}
