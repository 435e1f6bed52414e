import pg from 'pg';

// SQLSTATE classes: connection, rollback, resources (a full disk), object state, shutdown, system.
const PASSING = /^(08|25|40|53|55|57|58)/;

/** Whether a write failed for a reason outside its rows, so that the same rows may succeed later. */
export function isOutage(error: unknown): boolean {
  return !(error instanceof pg.DatabaseError) || PASSING.test(error.code ?? '');
}
