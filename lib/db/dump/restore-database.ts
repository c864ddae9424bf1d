import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { resealer } from '@/lib/secrets/move-secrets';
import { isRefusal, refuse } from '@/lib/text/refusal';
import { findPending, MIGRATION_LOCK } from '../migrations/history';
import { applyPending, checkServer } from '../migrations/migrate';
import { type Migration, namesMadeBy, readMigrations } from '../migrations/migration-files';
import { withPlainConnection } from '../plain-connection';
import { listObjects, prepareSession } from './catalogue';
import { findTableWithData } from './holds-data';
import { type Loaded, loadRows } from './load-rows';
import { type Backup, refuseBackup } from './open-backup';

/** A session that has just been closed stays listed for a moment. */
const LOOKS_FOR_SESSIONS = 10;

export function refuseInUse(): never {
  return refuse('database-in-use', {
    en: 'The database is in use. Stop Impuls and whatever else is connected to it, then restore again.',
    pl: 'Baza danych jest w użyciu. Zatrzymaj Impuls i wszystko, co jest z nią połączone, a potem odtwórz ponownie.',
  });
}

async function isAlone(client: pg.Client): Promise<boolean> {
  for (let look = 0; look < LOOKS_FOR_SESSIONS; look += 1) {
    // The kind of another role's session is hidden from all but a superuser.
    const { rowCount } = await client.query(`
      SELECT FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()
        AND usesysid IS NOT NULL AND coalesce(backend_type, 'client backend') = 'client backend'`);
    if (rowCount === 0) return true;
    await sleep(100);
  }
  return false;
}

/** Whatever starts from here on waits for the migration lock, and so for the restore. */
async function takeEmptyDatabase(client: pg.Client): Promise<void> {
  await checkServer(client);
  const locked = await client.query('SELECT WHERE pg_try_advisory_lock($1)', [MIGRATION_LOCK]);
  if (!locked.rowCount || !(await isAlone(client))) refuseInUse();
  const table = await findTableWithData(client);
  if (table === undefined) return;
  refuse('database-not-empty', {
    en: `The database already holds data (in ${table}). Restore into a new IMPULS_DATA folder or an empty database.`,
    pl: `Baza danych zawiera już dane (w tabeli ${table}). Odtwórz kopię w nowym katalogu IMPULS_DATA lub w pustej bazie.`,
  });
}

/** Drops what the migrations made, and leaves the schema itself, its extensions and anything of the operator's. */
async function dropMigrated(client: pg.Client, migrations: Migration[]): Promise<void> {
  const ours = namesMadeBy(migrations).add('_prisma_migrations');
  const drops = (await listObjects(client)).filter(({ name }) => ours.has(name)).map(({ drop }) => drop);
  await client.query([...drops, 'DROP SCHEMA IF EXISTS call_months, graphile_worker CASCADE'].join(';'));
}

function refuseFailed(file: string, error: unknown): never {
  if (isRefusal(error)) throw error;
  const where = error instanceof pg.DatabaseError && error.where ? ` (${error.where.split(/[:\n]/)[0]})` : '';
  const cause = `${(error as Error).message}${where}`;
  return refuseBackup(file, 'restore-failed', {
    en: `The backup could not be restored, and none of it was kept: ${cause}`,
    pl: `Nie udało się odtworzyć kopii i niczego z niej nie zachowano: ${cause}`,
  });
}

/**
 * Builds the tables at the backup's migration, loads it, and migrates the rest of the way. These cannot share a
 * transaction, since PostgreSQL 15 and 16 refuse an enum's value in the one that adds it. But all rows arrive in one,
 * so a restore that is killed leaves an empty database or a whole one, and one that fails is undone.
 */
export function restoreDatabase(url: string, backup: Backup, { withoutSecrets = false } = {}): Promise<Loaded> {
  return withPlainConnection(url, async (client) => {
    const shipped = readMigrations();
    await prepareSession(client);
    await takeEmptyDatabase(client);
    const pending = await findPending(client, shipped);
    const before = shipped.filter((migration) => !pending.includes(migration));
    const reseal = resealer(backup.manifest.sealing, { withoutSecrets });
    try {
      if (before.length > 0) await dropMigrated(client, before);
      await applyPending(client, url, backup.migrations);
      const loaded = await loadRows(client, backup, reseal);
      await applyPending(client, url, shipped);
      await client.query('ANALYZE');
      return loaded;
    } catch (error) {
      const undo = async () => {
        await client.query('ROLLBACK');
        await dropMigrated(client, shipped);
        if (before.length > 0) await applyPending(client, url, before);
      };
      // With the connection lost nothing can be undone, and the first error says why.
      await undo().catch(() => Promise.reject(error as Error));
      return refuseFailed(backup.file, error);
    }
  });
}
