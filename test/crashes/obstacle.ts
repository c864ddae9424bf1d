import { randomUUID } from 'node:crypto';
import { expect } from 'vitest';
import { withPlainConnection } from '@/lib/db/plain-connection';

export const PATIENTLY = { timeout: 150_000, interval: 100 };

export interface Waiter {
  backend: number;
  /** The id of the Impuls process whose session it is. */
  process: number;
}

/** The sessions that wait for a lock. One is `inTheMiddle` when it has written, and the obstacle is what stops it. */
async function waiters(url: string): Promise<(Waiter & { inTheMiddle: boolean })[]> {
  const { rows } = await withPlainConnection(url, (client) =>
    client.query(`
      SELECT pid AS backend, substring(application_name FROM '\\d+$')::int AS process,
        backend_xid IS NOT NULL AND 0 = ANY(pg_blocking_pids(pid)) AS "inTheMiddle"
      FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`),
  );
  return rows;
}

async function until<Found>(url: string, find: (all: Awaited<ReturnType<typeof waiters>>) => Found) {
  let found: Found;
  await expect.poll(async () => (found = find(await waiters(url))), PATIENTLY).toBeTruthy();
  return found;
}

/**
 * Holds a lock that the work needs only after it has written a good part, so that "the middle" is certain. As a prepared
 * transaction it outlasts a crash of the server, and has the process id 0.
 */
export async function placeObstacle(url: string, sql: string) {
  const run = (text: string) => withPlainConnection(url, (client) => client.query(text));
  const name = randomUUID();
  await run(`BEGIN; ${sql}; PREPARE TRANSACTION '${name}'`);
  return {
    remove: () => run(`ROLLBACK PREPARED '${name}'`),
    reached: (): Promise<Waiter> => until(url, (all) => all.find(({ inTheMiddle }) => inTheMiddle)),
    /** Its statement can never finish, so only the server can end it. */
    orphanEnded: ({ backend }: Waiter) => until(url, (all) => !all.some((each) => each.backend === backend)),
    waitedOnBy: (processes: number) => until(url, (all) => new Set(all.map((each) => each.process)).size >= processes),
  };
}
