import { type Command, InvalidArgumentError } from 'commander';
import type { Database } from '@/lib/db/client';
import { withDatabase } from '@/lib/db/open-database';
import { isGoing, previewRetention, type RetentionReport } from '@/lib/privacy/retention/apply-retention';
import { describeHolds, type Hold } from '@/lib/privacy/retention/holds';
import { runRetention } from '@/lib/privacy/retention/retention-runs';
import { checkPeriods, retentionSettings } from '@/lib/privacy/retention/settings';
import { refuse } from '@/lib/text/refusal';
import { printJson } from '../print';
import { commandContext } from '../run';

interface RetentionOptions {
  callMonths?: number;
  subscriberYears?: number;
  on?: boolean;
  off?: boolean;
  dryRun?: boolean;
  json?: boolean;
}

function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}

function printReport({ months, subscribers }: RetentionReport, { dryRun, json }: RetentionOptions): void {
  if (json) return printJson({ dryRun: dryRun === true, months, subscribers });
  const fate = (due: { holds: Hold[] }, done: string) =>
    isGoing(due) ? `${dryRun ? 'would be ' : ''}${done}` : `kept (${describeHolds(due.holds, 'en')})`;
  for (const due of months) console.log(`${due.month}: ${due.calls} calls ${fate(due, 'removed')}`);
  for (const due of subscribers) console.log(`${due.ref}: ${fate(due, 'anonymised')}`);
  if (months.length + subscribers.length === 0) console.log('Nothing is old enough.');
}

async function retain(db: Database, options: RetentionOptions): Promise<void> {
  const context = commandContext();
  const saved = await retentionSettings.get(db);
  const { callMonths = saved.callMonths, subscriberYears = saved.subscriberYears, on, off, dryRun } = options;
  const periods = { callMonths, subscriberYears };
  if (dryRun) return printReport(await previewRetention(db, context.clock.today(), periods), options);

  checkPeriods(periods);
  if (on || off) await retentionSettings.set(db, context, { ...periods, isOn: on === true });
  if (off) return console.error('Retention is off.');
  const run =
    (await runRetention(db, context)) ??
    refuse('retention-off', {
      en: 'Retention is off. See what would go with --dry-run, then turn it on with --on.',
      pl: 'Retencja jest wyłączona. Sprawdź skutki opcją --dry-run, a potem włącz ją opcją --on.',
    });
  if (run.failure) refuse('retention-failed', run.failure);
  if (run.report) printReport(run.report, options);
}

export function addRetentionCommand(program: Command): void {
  program
    .command('retention')
    .description('remove old call details and anonymise former subscribers; daily does this too once it is on')
    .option('--dry-run', 'only list what would go, and what is held back')
    .option('--on', 'turn retention on, and apply it')
    .option('--off', 'turn retention off')
    .option('--call-months <months>', 'keep calls this long; with --on or --dry-run', wholeNumber)
    .option('--subscriber-years <years>', 'keep former subscribers this long; with --on or --dry-run', wholeNumber)
    .option('--json', 'print the report as JSON')
    .action((options: RetentionOptions, command: Command) => {
      const { on, off, dryRun, callMonths, subscriberYears } = options;
      if (off && (on || dryRun)) command.error('error: --off goes with neither --on nor --dry-run');
      if ((callMonths ?? subscriberYears) !== undefined && !on && !dryRun) {
        command.error('error: a period needs --on to save it, or --dry-run to try it');
      }
      return withDatabase((db) => retain(db, options));
    });
}
