import type { Command } from 'commander';
import { runDaily } from '@/lib/daily/run-daily';
import { withDatabase } from '@/lib/db/open-database';
import { printJson } from '../print';
import { commandContext, EXIT } from '../run';

export function addDailyCommand(program: Command): void {
  program
    .command('daily')
    .description('do what falls due by date; the server does this by itself')
    .option('--json', 'print the counts as JSON')
    .action(async ({ json }: { json?: boolean }) => {
      const steps = await withDatabase((db) => runDaily(db, commandContext()));
      for (const { name, failures } of steps) {
        for (const { subscriber, reason } of failures) {
          console.error([name.en, subscriber, reason.en].filter(Boolean).join(': '));
        }
        if (failures.length > 0) process.exitCode = EXIT.someRejected;
      }
      if (json) printJson(Object.fromEntries(steps.map(({ id, done }) => [id, done])));
      else for (const { name, done } of steps) console.log(`${name.en}: ${done}`);
    });
}
