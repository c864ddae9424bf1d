import { randomUUID } from 'node:crypto';
import type pg from 'pg';
import { refuse } from '@/lib/text/refusal';
import { withPlainConnection } from '../plain-connection';
import { findPending, MIGRATION_LOCK } from './history';
import { type Migration, readMigrations } from './migration-files';
import { installQueueSchema, isQueueSchemaCurrent } from './queue-schema';

const OLDEST_POSTGRES = 15;
const CREATE_HISTORY = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id                  varchar(36) PRIMARY KEY,
    checksum            varchar(64) NOT NULL,
    finished_at         timestamptz,
    migration_name      varchar(255) NOT NULL,
    logs                text,
    rolled_back_at      timestamptz,
    started_at          timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

export async function checkServer(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ version: number; encoding: string }>(
    `SELECT current_setting('server_version_num')::int / 10000 AS version, current_setting('server_encoding') AS encoding`,
  );
  const { version = 0, encoding } = rows[0] ?? {};
  if (version >= OLDEST_POSTGRES && encoding === 'UTF8') return;
  refuse('database-unsuitable', {
    en: `Impuls needs PostgreSQL ${OLDEST_POSTGRES} or later and a UTF8 database; this is ${version} with ${encoding}.`,
    pl: `Impuls wymaga PostgreSQL ${OLDEST_POSTGRES} lub nowszego i bazy w UTF8; ta ma wersję ${version} i ${encoding}.`,
  });
}

async function apply(client: pg.Client, { name, sql, checksum }: Migration): Promise<void> {
  try {
    await client.query('BEGIN');
    await client.query(CREATE_HISTORY);
    await client.query(sql);
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, clock_timestamp(), 1)`,
      [randomUUID(), checksum, name],
    );
    await client.query('COMMIT');
  } catch (error) {
    // Closing the connection rolls it back.
    const { message } = error as Error;
    refuse('migration-failed', {
      en: `The migration ${name} failed and was undone: ${message}`,
      pl: `Migracja ${name} nie powiodła się i została wycofana: ${message}`,
    });
  }
}

/** The caller holds the migration lock. */
export async function applyPending(client: pg.Client, url: string, migrations: Migration[]): Promise<string[]> {
  const pending = await findPending(client, migrations);
  for (const migration of pending) await apply(client, migration);
  if (!(await isQueueSchemaCurrent(client))) await installQueueSchema(url);
  return pending.map(({ name }) => name);
}

/** Waits for a restore, or another process's migrations, to end. */
async function isCurrent(client: pg.Client, migrations: Migration[]): Promise<boolean> {
  await client.query('SELECT pg_advisory_lock_shared($1)', [MIGRATION_LOCK]);
  const answer = (await findPending(client, migrations)).length === 0 && (await isQueueSchemaCurrent(client));
  await client.query('SELECT pg_advisory_unlock_shared($1)', [MIGRATION_LOCK]);
  return answer;
}

/** Brings the database up to date, and returns the names of the migrations that this took. */
export function migrate(
  url: string,
  migrations = readMigrations(),
  beforeFirst?: (client: pg.Client, next: Migration) => Promise<void>,
): Promise<string[]> {
  return withPlainConnection(url, async (client) => {
    if (await isCurrent(client, migrations)) return [];

    await checkServer(client);
    await client.query('SELECT pg_advisory_lock($1)', [MIGRATION_LOCK]);
    const [next] = await findPending(client, migrations);
    if (next) await beforeFirst?.(client, next);
    return applyPending(client, url, migrations);
  });
}
