import type { Command } from 'commander';
import { restoreBackup } from '@/lib/backup/restore-backup';
import { withBackup } from '@/lib/db/dump/open-backup';
import { refuseInUse } from '@/lib/db/dump/restore-database';
import { withUnmigratedServer } from '@/lib/db/open-database';
import { commandContext } from '../run';

function restore(file: string, options: { withoutSecrets?: boolean }): Promise<void> {
  const context = commandContext();
  return withBackup(file, async (backup) => {
    const { rows, leftOut } = await withUnmigratedServer((server) => {
      // A server that is still starting has no session yet.
      if (server.isShared()) refuseInUse();
      return restoreBackup(server.url, context, backup, options);
    });
    for (const table of leftOut) console.error(`warning: the table ${table} is not one of Impuls's, and was left out.`);
    console.error(`Restored ${rows.toLocaleString('en')} rows from the backup of ${backup.manifest.takenAt}.`);
  });
}

export function addRestoreCommand(program: Command): void {
  program
    .command('restore')
    .description('rebuild the data from a backup, in an empty database that nothing is using')
    .argument('<file>', 'written by `impuls backup`')
    .option('--without-secrets', 'go on though IMPULS_SECRET is lost; stored passwords and keys must be entered again')
    .action(restore);
}
