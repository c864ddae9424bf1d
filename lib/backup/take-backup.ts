import { statSync } from 'node:fs';
import path from 'node:path';
import type { Context } from '@/lib/audit/context';
import { dumpDatabase } from '@/lib/db/dump/dump-database';
import { findTableWithData } from '@/lib/db/dump/holds-data';
import { writeWholeFile } from '@/lib/db/dump/write-whole-file';
import { findPending } from '@/lib/db/migrations/history';
import { migrate } from '@/lib/db/migrations/migrate';
import { readMigrations } from '@/lib/db/migrations/migration-files';
import { withClient } from '@/lib/db/open-database';
import { withPlainConnection } from '@/lib/db/plain-connection';
import { refuse } from '@/lib/text/refusal';
import { recordTaken } from './history';

function hasContent(file: string): boolean {
  const found = statSync(file, { throwIfNoEntry: false });
  return found !== undefined && found.isFile() && found.size > 0;
}

/** An older database is copied as it is, so that a new version can take the backup that precedes its own upgrade. */
export function takeBackup(url: string, context: Context, file: string): Promise<{ bytes: number; isEmpty: boolean }> {
  return withPlainConnection(url, async (client) => {
    const shipped = readMigrations();
    const pending = await findPending(client, shipped);
    const isBlank = pending.length === shipped.length;
    const isEmpty = isBlank || (await findTableWithData(client)) === undefined;
    // A scheduled backup that has lost its settings finds a new, empty database.
    if (isEmpty && hasContent(file)) {
      refuse('backup-of-nothing', {
        en: `The database holds no data, so ${file} was not replaced. Check IMPULS_DATA and DATABASE_URL.`,
        pl: `Baza danych jest pusta, więc pliku ${file} nie zastąpiono. Sprawdź IMPULS_DATA i DATABASE_URL.`,
      });
    }
    if (isBlank) await migrate(url);
    const bytes = await writeWholeFile(file, dumpDatabase(client, context.clock.now()));
    if (isBlank || pending.length === 0) {
      await withClient(url, (db) => recordTaken(db, context, { bytes, file: path.resolve(file) }));
    }
    return { bytes, isEmpty };
  });
}
