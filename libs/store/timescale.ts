import type pg from 'pg';

const LOCK = 0x74696d65;

/** The time series, and the order in which each is compressed. Their primary keys hold `at`, as TimescaleDB requires. */
const SERIES = { Event: 'at, "position"', Flight: 'at, number' };

/** Well after heartbeats are thinned, so that compressed rows are seldom deleted. */
const COMPRESS_AFTER = '30 days';

const convert = ([table, order]: [string, string]): string => `
  IF NOT EXISTS (SELECT FROM timescaledb_information.hypertables
                 WHERE hypertable_schema = current_schema() AND hypertable_name = '${table}') THEN
    PERFORM create_hypertable('"${table}"', 'at', chunk_time_interval => INTERVAL '7 days',
                              create_default_indexes => false, migrate_data => true);
  END IF;
  -- The Apache-licensed edition has hypertables and no compression.
  IF current_setting('timescaledb.license') = 'timescale' AND EXISTS (
       SELECT FROM timescaledb_information.hypertables
       WHERE hypertable_schema = current_schema() AND hypertable_name = '${table}' AND NOT compression_enabled) THEN
    ALTER TABLE "${table}" SET (timescaledb.compress, timescaledb.compress_segmentby = '"range"',
                                timescaledb.compress_orderby = '${order}');
    PERFORM add_compression_policy('"${table}"', INTERVAL '${COMPRESS_AFTER}');
  END IF;`;

async function hasTimescale(pool: Pick<pg.Pool, 'query'>): Promise<boolean> {
  const { rows } = await pool.query<{ installed: boolean }>(
    `SELECT installed_version IS NOT NULL AS installed FROM pg_available_extensions WHERE name = 'timescaledb'`,
  );
  if (rows[0]?.installed !== false) return rows.length > 0;
  // This fails if the server has not loaded the library or this user may not. Plain tables then serve as well.
  return pool.query('CREATE EXTENSION IF NOT EXISTS timescaledb').then(
    () => true,
    () => false,
  );
}

/** Makes the time series compressed hypertables when the server has TimescaleDB, with the rows they already hold. */
export async function useTimescale(pool: Pick<pg.Pool, 'query'>): Promise<void> {
  if (!(await hasTimescale(pool))) return;
  await pool.query(`DO $$ BEGIN
    PERFORM pg_advisory_xact_lock(${LOCK});
    -- After a long closure, thinning meets more compressed rows than TimescaleDB's default allows.
    EXECUTE format('ALTER ROLE CURRENT_USER IN DATABASE %I SET timescaledb.max_tuples_decompressed_per_dml_transaction = 0',
                   current_database());
    ${Object.entries(SERIES).map(convert).join('')}
  END $$`);
}
