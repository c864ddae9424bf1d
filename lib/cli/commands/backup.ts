import type { Command } from 'commander';
import { takeBackup } from '@/lib/backup/take-backup';
import { isSecretGiven } from '@/lib/config/environment';
import { withUnmigratedServer } from '@/lib/db/open-database';
import { commandContext } from '../run';

export function addBackupCommand(program: Command): void {
  program
    .command('backup')
    .description('write everything to one file, also while Impuls runs')
    .argument('<file>', 'replaced only once the new backup is complete')
    .action(async (file: string) => {
      const context = commandContext();
      const { bytes, isEmpty } = await withUnmigratedServer(({ url }) => takeBackup(url, context, file));
      console.error(`Wrote ${file} (${bytes.toLocaleString('en')} bytes).`);
      if (isEmpty) console.error('warning: the database holds no data. Check IMPULS_DATA and DATABASE_URL.');
      if (isSecretGiven()) console.error('IMPULS_SECRET is not in the backup; keep a copy of it elsewhere.');
    });
}
