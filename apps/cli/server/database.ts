import { startPostgres } from '#embedded';
import { secretsOf } from './data-folder.ts';
import { type Lifetime, report } from './lifetime.ts';

/** The address of the database of a folder that this process holds: `DATABASE_URL`, or its own server. */
export async function startDatabase(dir: string, life: Lifetime): Promise<string> {
  if (process.env.DATABASE_URL) return process.env.DATABASE_URL;
  const postgres = await startPostgres({ dir, password: secretsOf(dir).postgresPassword, report });
  life.atEnd(postgres.stop);
  return postgres.url;
}
