import path from 'node:path';
import type { Context } from '@/lib/audit/context';
import type { Loaded } from '@/lib/db/dump/load-rows';
import type { Backup } from '@/lib/db/dump/open-backup';
import { restoreDatabase } from '@/lib/db/dump/restore-database';
import { withClient } from '@/lib/db/open-database';
import { recordRestored } from './history';

/** `url` is the owner's, since the tables are made anew. */
export async function restoreBackup(
  url: string,
  context: Context,
  backup: Backup,
  options: { withoutSecrets?: boolean } = {},
): Promise<Loaded> {
  const loaded = await restoreDatabase(url, backup, options);
  const from = { file: path.resolve(backup.file), takenAt: backup.manifest.takenAt };
  await withClient(url, (db) => recordRestored(db, context, from));
  return loaded;
}
