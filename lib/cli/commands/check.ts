import type { Command } from 'commander';
import { checkBooks } from '@/lib/check/check-books';
import { withDatabase } from '@/lib/db/open-database';
import { makeRoomForPages } from '@/lib/processes/bulk-work';
import { printJson } from '../print';
import { commandContext, EXIT } from '../run';

export function addCheckCommand(program: Command): void {
  program
    .command('check')
    .description('audit the books; the status is 1 if anything does not add up')
    .option('--json', 'print the findings of each check as JSON')
    .action(async ({ json }: { json?: boolean }) => {
      const results = await withDatabase((db) => {
        makeRoomForPages();
        return checkBooks(db, commandContext().clock.today());
      });
      if (results.some(({ findings }) => findings.length > 0)) process.exitCode = EXIT.failed;
      if (json) {
        printJson(Object.fromEntries(results.map(({ id, findings }) => [id, findings.map(({ text }) => text.en)])));
        return;
      }
      for (const { name, findings } of results) {
        console.log(`${findings.length === 0 ? 'ok    ' : 'FAILED'}  ${name.en}`);
        for (const { text } of findings) console.log(`        ${text.en}`);
      }
    });
}
