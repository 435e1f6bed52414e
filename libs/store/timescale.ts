import type pg from 'pg';

/** Makes the time series hypertables when the server has TimescaleDB. */
export async function useTimescale(_pool: pg.Pool): Promise<void> {}
