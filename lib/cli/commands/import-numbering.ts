import type { Command } from 'commander';
import type { NetworkFileKind } from '@/lib/db/generated/enums';
import { withDatabase } from '@/lib/db/open-database';
import { fileOnDisk } from '@/lib/files/input-file';
import { type ReturnedRow, returnRows } from '@/lib/files/rejected-rows';
import { importNetworks } from '@/lib/networks/import-networks';
import type { UnknownOperator } from '@/lib/networks/stage-allotments';
import { importNumbers } from '@/lib/numbers/import-numbers';
import { printJson, printRejections, printWarnings } from '../print';
import { REJECTED_OPTION, saveRejected } from '../rejected';
import { commandContext, EXIT } from '../run';

interface Options {
  json?: boolean;
  rejected?: string;
  replace?: boolean;
}

const MOST_OPERATORS_SHOWN = 10;

function reportRejected(fileName: string, rows: ReturnedRow[], saveTo: string | undefined): void {
  if (rows.length === 0) return;
  const problems = rows.flatMap(({ line, causes }) =>
    causes.map(({ field, text }) => ({ code: 'rejected', line, field: field ?? undefined, text })),
  );
  printRejections(fileName, problems, rows.length);
  if (saveTo) saveRejected(saveTo, returnRows(fileName, rows, 'en'));
  process.exitCode = EXIT.someRejected;
}

async function importNumbersFile(path: string, options: Options): Promise<void> {
  const file = fileOnDisk(path);
  const { warnings, rejected, ...counts } = await withDatabase((db) => importNumbers(db, commandContext(), file));
  printWarnings(warnings, file.name);
  reportRejected(file.name, rejected, options.rejected);
  if (options.json) return printJson({ ...counts, rejected: rejected.length });
  const { rows, imported, duplicates, reclassified } = counts;
  console.log(
    `${rows} rows, ${rejected.length} rejected: ${imported} numbers imported, ${duplicates} known already (${reclassified} of them reclassified)`,
  );
}

function printUnknown(operators: UnknownOperator[]): void {
  if (operators.length === 0) return;
  const names = operators.slice(0, MOST_OPERATORS_SHOWN).map(({ name, rows }) => `${name} (${rows})`);
  const more = operators.length > names.length ? ` and ${operators.length - names.length} more` : '';
  console.error(`Operators of no known network, which count as "other": ${names.join('; ')}${more}.`);
}

async function importNetworkFile(kind: NetworkFileKind, path: string, options: Options): Promise<void> {
  const file = fileOnDisk(path);
  const { warnings, rejectedRows, ...report } = await withDatabase((db) =>
    importNetworks(db, commandContext(), file, { kind, replaces: options.replace }),
  );
  printWarnings(warnings, file.name);
  printUnknown(report.unknownOperators);
  reportRejected(file.name, rejectedRows, options.rejected);
  if (options.json) return printJson(report);
  const { rows, imported, duplicates, skipped, rejected, removed } = report;
  console.log(
    `${rows} rows: ${imported} imported, ${duplicates} duplicates, ${skipped} skipped, ${rejected} rejected; ${removed} entries removed`,
  );
}

export function addImportNumberingCommands(importCommand: Command): void {
  const add = (name: string, description: string) =>
    importCommand
      .command(`${name} <file>`)
      .description(description)
      .option('--json', 'print the counts as JSON')
      .option(...REJECTED_OPTION);
  add('numbers', "add the operator's own numbers to the inventory").action(importNumbersFile);
  add('ranges', "the regulator's table of number ranges, for the called network")
    .option('--replace', 'remove ranges that the file does not list, under the two-digit codes that it has')
    .action((path: string, options: Options) => importNetworkFile('ranges', path, options));
  add('ported', 'ported numbers with their dates, for the called network')
    .option('--replace', 'remove the portings that the file does not list')
    .action((path: string, options: Options) => importNetworkFile('ported', path, options));
}
