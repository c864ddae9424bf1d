import { type Command, InvalidArgumentError } from 'commander';
import { formatInstant } from '@/lib/calendar/zone';
import { listImports } from '@/lib/call-imports/list-imports';
import { planUndo } from '@/lib/call-imports/undo/plan-undo';
import { undoImport } from '@/lib/call-imports/undo/undo-import';
import { withDatabase } from '@/lib/db/open-database';
import { toAmount } from '@/lib/money/money';
import { printJson } from '../print';
import { commandContext } from '../run';

function importArgument(value: string): number {
  if (!/^[1-9]\d{0,8}$/.test(value))
    throw new InvalidArgumentError('Give its number, as `impuls import list` shows it.');
  return Number(value);
}

async function list({ json }: { json?: boolean }): Promise<void> {
  const { rows } = await withDatabase((db) => listImports(db, 1));
  const imports = rows.map(({ id, fileName, createdAt, status, undoStatus, imported }) => {
    return { id, file: fileName, at: createdAt, status: undoStatus === 'done' ? 'undone' : status, imported };
  });
  if (json) return printJson(imports);
  for (const { id, file, at, status, imported } of imports) {
    console.log([id, formatInstant(at, 'en'), status, `${imported} imported`, file].join('\t'));
  }
}

async function undo(id: number, { dryRun, json }: { dryRun?: boolean; json?: boolean }): Promise<void> {
  const { fileName, calls, contractIds, charges, repeatedBy } = await withDatabase((db) =>
    dryRun ? planUndo(db, id) : undoImport(db, commandContext(), id),
  );
  for (const later of repeatedBy) {
    console.error(
      `warning: import ${later.id} may have left these calls out as duplicates; import ${later.fileName} again.`,
    );
  }
  const [net, gross] = [toAmount(charges.net), toAmount(charges.gross)];
  const contracts = contractIds.length;
  if (json)
    printJson({
      file: fileName,
      removed: calls,
      contracts,
      net,
      gross,
      importAgain: repeatedBy.map((later) => later.id),
    });
  else console.log(`${fileName}: ${calls} calls of ${contracts} contracts ${dryRun ? 'would be removed' : 'removed'}`);
}

export function addUndoImportCommands(command: Command): void {
  command
    .command('list')
    .description('the latest imports of calls, with their numbers')
    .option('--json', 'print them as JSON')
    .action(list);
  command
    .command('undo')
    .description('remove the calls of an import that is not invoiced yet')
    .argument('<number>', 'of the import', importArgument)
    .option('--dry-run', 'only say what would be removed')
    .option('--json', 'print the counts as JSON')
    .action(undo);
}
