import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Command } from 'commander';
import { withDatabase } from '@/lib/db/open-database';
import { commandContext } from '../run';

export function addExportSubscriberCommand(exportCommand: Command): void {
  exportCommand
    .command('subscriber <subscriber>')
    .description('all that is held about one subscriber, as a ZIP')
    .option('--out <folder>', 'where to write it', '.')
    .action(async (ref: string, { out }: { out: string }) => {
      const { exportSubscriber } = await import('@/lib/privacy/export/export-subscriber');
      await mkdir(out, { recursive: true });
      await withDatabase(async (db) => {
        const { name, bytes } = await exportSubscriber(db, commandContext(), ref);
        const file = path.join(out, name);
        // Renamed when whole, so that half an archive is never handed over.
        const draft = `${file}.part`;
        try {
          await writeFile(draft, bytes, { mode: 0o600 });
          await rename(draft, file);
        } finally {
          await rm(draft, { force: true });
        }
        console.log(file);
      });
    });
}
