import type pg from 'pg';

// The queue would keep a crashed worker's jobs locked for four hours. So each worker holds a lock under its own
// name, which PostgreSQL drops with the connection, and jobs under a name that nobody holds are free again.
const NAMESPACE = 0x6a6f62;

export async function holdName(client: pg.Client, name: string): Promise<void> {
  await client.query('SELECT pg_advisory_lock($1, hashtext($2))', [NAMESPACE, name]);
}

/** Returns the names of the workers that were found dead. A session can always take its own lock, hence `own`. */
export async function releaseAbandonedJobs(client: pg.Client, own: string[]): Promise<string[]> {
  const { rows } = await client.query<{ name: string }>(
    `WITH holders AS MATERIALIZED (SELECT DISTINCT locked_by AS name FROM graphile_worker.jobs WHERE locked_by IS NOT NULL AND locked_by <> ALL($2))
     SELECT name FROM holders WHERE pg_try_advisory_xact_lock($1, hashtext(name))`,
    [NAMESPACE, own],
  );
  const dead = rows.map(({ name }) => name);
  if (dead.length > 0) await client.query('SELECT graphile_worker.force_unlock_workers($1)', [dead]);
  return dead;
}
