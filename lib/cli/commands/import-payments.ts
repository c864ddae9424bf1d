import { type Command, InvalidArgumentError } from 'commander';
import { importPayments } from '@/lib/cashier/receive-money';
import { withDatabase } from '@/lib/db/open-database';
import { fileOnDisk } from '@/lib/files/input-file';
import { money, sum, toAmount } from '@/lib/money/money';
import { rejectedPaymentsFile } from '@/lib/payments/rejected-payments-file';
import { type Encoding, encodingNamed, ENCODINGS } from '@/lib/payments/statements/encodings';
import { printJson, printRejections, printWarnings } from '../print';
import { REJECTED_OPTION, saveRejectedOfEach } from '../rejected';
import { commandContext, EXIT } from '../run';

const COUNTS = ['rows', 'imported', 'duplicates', 'unmatched', 'reversals', 'skipped', 'rejected'] as const;

function encodingArgument(value: string): Encoding {
  const encoding = encodingNamed(value);
  if (!encoding) throw new InvalidArgumentError(`Choose one of: ${ENCODINGS.join(', ')}.`);
  return encoding;
}

async function importFiles(
  paths: string[],
  { json, encoding, rejected: saveTo }: { json?: boolean; encoding?: Encoding; rejected?: string },
): Promise<void> {
  const files = paths.map(fileOnDisk);
  const { statements } = await withDatabase((db) => importPayments(db, commandContext(), { files, encoding }));
  const total = { rows: 0, imported: 0, duplicates: 0, unmatched: 0, reversals: 0, skipped: 0, rejected: 0 };
  for (const statement of statements) {
    printWarnings(statement.warnings, statement.fileName);
    printRejections(statement.fileName, statement.rejectedRows, statement.rejected);
    for (const count of COUNTS) total[count] += statement[count];
  }
  if (saveTo)
    saveRejectedOfEach(
      saveTo,
      statements.map((statement) => rejectedPaymentsFile(statement, 'en')),
    );
  const amount = toAmount(sum(statements.map((statement) => money(statement.amount))));
  if (total.rejected > 0) process.exitCode = EXIT.someRejected;
  if (json) return printJson({ ...total, amount });
  const { rows, imported, unmatched, reversals, duplicates, skipped, rejected } = total;
  console.log(
    `${rows} rows: ${imported} imported for ${amount} PLN (${unmatched} of them unmatched, ${reversals} reversals), ${duplicates} duplicates, ${skipped} skipped, ${rejected} rejected`,
  );
}

export function addImportPaymentsCommand(importCommand: Command): void {
  importCommand
    .command('payments <files...>')
    .description('book the payments of bank statements: MT940, MT942, camt.053 or a table')
    .option('--encoding <name>', `instead of detecting it: ${ENCODINGS.join(', ')}`, encodingArgument)
    .option('--json', 'print the counts as JSON')
    .option(...REJECTED_OPTION)
    .action(importFiles);
}
