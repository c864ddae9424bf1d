import type pg from 'pg';
import { refuse } from '@/lib/text/refusal';
import { tableExists } from '../plain-connection';
import type { Migration } from './migration-files';

/** The lock and the table are Prisma's own, so that its tools and this runner can share a database. */
export const MIGRATION_LOCK = 72_707_369;

export async function findApplied(client: pg.Client): Promise<Omit<Migration, 'sql'>[]> {
  if (!(await tableExists(client, '_prisma_migrations'))) return [];
  const { rows } = await client.query<Omit<Migration, 'sql'>>(
    'SELECT migration_name AS name, checksum FROM _prisma_migrations WHERE finished_at IS NOT NULL ORDER BY 1',
  );
  return rows;
}

/** Refuses a database that these migrations did not make. */
export async function findPending(client: pg.Client, migrations: Migration[]): Promise<Migration[]> {
  const applied = await findApplied(client);
  for (const { name, checksum } of applied) {
    const shipped = migrations.find((migration) => migration.name === name);
    if (!shipped) {
      refuse('database-newer', {
        en: `The database comes from a newer version of Impuls: it has the migration ${name}. Upgrade Impuls.`,
        pl: `Baza danych pochodzi z nowszej wersji Impulsu: zawiera migrację ${name}. Zaktualizuj Impuls.`,
      });
    }
    if (shipped.checksum !== checksum) {
      refuse('migration-edited', {
        en: `The migration ${name} was edited after this database applied it. Restore the file and add a new one.`,
        pl: `Migrację ${name} zmieniono po jej wykonaniu w tej bazie. Przywróć plik i dodaj nową migrację.`,
      });
    }
  }
  return migrations.filter((migration) => !applied.some(({ name }) => name === migration.name));
}
