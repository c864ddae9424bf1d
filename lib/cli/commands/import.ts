import type { Command } from 'commander';
import {
  addUpImports,
  type ImportCounts,
  importCalls,
  type ImportOptions,
  type ImportReport,
} from '@/lib/call-imports/import-calls';
import { rejectedCallsFile } from '@/lib/call-imports/rejected-calls-file';
import { sourceIdNamed } from '@/lib/call-imports/sources/call-source';
import { importContracts } from '@/lib/contract-imports/import-contracts';
import { CONTRACTS_FILE } from '@/lib/contract-imports/read-contracts-file';
import { type Db, inTransaction } from '@/lib/db/client';
import { withDatabase } from '@/lib/db/open-database';
import { fileOnDisk, type InputFile } from '@/lib/files/input-file';
import { hasRowProblems, returnRefusedFile } from '@/lib/files/refused-file';
import { makeRoomForPages } from '@/lib/processes/bulk-work';
import { isRefusal, Refusal } from '@/lib/text/refusal';
import type { Text } from '@/lib/text/text';
import { withCallFileOptions } from '../arguments';
import { printJson, printRejections, printWarnings } from '../print';
import { REJECTED_OPTION, saveRejected, saveRejectedOfEach } from '../rejected';
import { commandContext, EXIT } from '../run';
import { addImportNumberingCommands } from './import-numbering';
import { addImportPaymentsCommand } from './import-payments';
import { addUndoImportCommands } from './import-undo';

async function importOneFile(db: Db, file: InputFile, options: ImportOptions): Promise<ImportReport> {
  const report = await importCalls(db, commandContext(), file, options).catch((error: unknown) => {
    throw isRefusal(error) ? new Refusal(error.problems.map((problem) => ({ place: file.name, ...problem }))) : error;
  });
  const rejected = await db.importRow.findMany({
    where: { importId: report.importId, outcome: 'rejected' },
    orderBy: { line: 'asc' },
    take: 100,
  });
  const problems = rejected.map(({ line, field, reason }) => ({
    code: 'rejected',
    line,
    field: field ?? undefined,
    text: reason as Text,
  }));
  printWarnings(report.warnings, file.name);
  printRejections(file.name, problems, report.rejected);
  return report;
}

function describeCounts({ rows, imported, unrated, duplicates, skipped, rejected }: ImportCounts): string {
  return `${rows} rows: ${imported} imported (${unrated} of them unrated), ${duplicates} duplicates, ${skipped} skipped, ${rejected} rejected`;
}

async function importCallFiles(
  paths: string[],
  { json, source, rejected, ...chosen }: ImportOptions & { json?: boolean; source?: string; rejected?: string },
): Promise<void> {
  const files = paths.map(fileOnDisk);
  // One transaction, so that a file that is refused leaves nothing of the others behind.
  const { total, returned } = await withDatabase((db) =>
    inTransaction(db, async (tx) => {
      makeRoomForPages();
      const options = { ...chosen, sourceId: source === undefined ? undefined : await sourceIdNamed(tx, source) };
      const done = [];
      for (const file of files) done.push(await importOneFile(tx, file, options));
      const returned = rejected
        ? await Promise.all(done.map(({ importId }) => rejectedCallsFile(tx, importId, 'en')))
        : [];
      return { total: await addUpImports(tx, done), returned };
    }),
  );
  if (rejected) saveRejectedOfEach(rejected, returned);
  if (total.rejected > 0) process.exitCode = EXIT.someRejected;
  if (json) printJson(total);
  else console.log(describeCounts(total));
}

async function importContractsFile(
  path: string,
  { json, rejected }: { json?: boolean; rejected?: string },
): Promise<void> {
  const file = fileOnDisk(path);
  const { warnings, ...counts } = await withDatabase((db) => importContracts(db, commandContext(), file)).catch(
    async (error: unknown) => {
      if (rejected && isRefusal(error) && hasRowProblems(error.problems)) {
        saveRejected(rejected, await returnRefusedFile(file, CONTRACTS_FILE, error.problems, 'en'));
      }
      throw error;
    },
  );
  printWarnings(warnings);
  if (json) printJson(counts);
  else console.log(`${counts.contracts} contracts and ${counts.subscribers} new subscribers imported`);
}

export function addImportCommand(program: Command): void {
  const command = program.command('import').description('load a file');
  command
    .command('contracts <file>')
    .description('subscribers with their contracts, all or nothing')
    .option('--json', 'print the counts as JSON')
    .option(...REJECTED_OPTION)
    .action(importContractsFile);
  withCallFileOptions(command.command('calls <files...>'))
    .description('store and rate call records')
    .option('--json', 'print the counts as JSON')
    .option(...REJECTED_OPTION)
    .action(importCallFiles);
  addImportPaymentsCommand(command);
  addImportNumberingCommands(command);
  addUndoImportCommands(command);
}
