import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { type Command, Option } from 'commander';
import type { Month } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import { withDatabase } from '@/lib/db/open-database';
import { invoicesAsCsv, invoicesAsJson, invoicesIssuedIn } from '@/lib/exports/export-invoices';
import { exportRegister, REGISTER_FORMATS, type RegisterFormat } from '@/lib/exports/export-register';
import { exportFa3 } from '@/lib/ksef/export-fa3';
import { monthArgument } from '../arguments';
import { printAll, printWarnings } from '../print';
import { commandContext, EXIT } from '../run';
import { addExportSubscriberCommand } from './export-subscriber';

const PRINTED = { json: invoicesAsJson, csv: invoicesAsCsv };
const FILE_EACH = { pdf: writePdfs, fa3: writeFa3Files };

interface ExportOptions {
  month: Month;
  format: keyof typeof PRINTED | keyof typeof FILE_EACH | RegisterFormat;
  out?: string;
}

async function save(folder: string, name: string, content: string | Uint8Array): Promise<void> {
  const file = path.join(folder, name);
  await writeFile(file, content);
  console.log(file);
}

async function writePdfs(db: Db, month: Month, folder: string): Promise<void> {
  const { printMonth } = await import('@/lib/printing/print-month');
  for await (const { name, content } of printMonth(db, month)) await save(folder, name, content);
}

async function writeFa3Files(db: Db, month: Month, folder: string): Promise<void> {
  for await (const file of exportFa3(db, invoicesIssuedIn(db, month))) {
    if ('refusal' in file) {
      console.error(file.refusal.message);
      process.exitCode = EXIT.someRejected;
    } else {
      await save(folder, file.name, file.bytes);
    }
  }
}

async function writeRegister(db: Db, month: Month, format: RegisterFormat, folder?: string): Promise<void> {
  const { name, content, warnings = [] } = await exportRegister(db, commandContext().clock, month, format);
  printWarnings(warnings);
  if (folder === undefined) process.stdout.write(content);
  else await save(folder, name, content);
}

export function addExportCommand(program: Command): void {
  const formats = [...Object.keys(PRINTED), ...REGISTER_FORMATS, ...Object.keys(FILE_EACH)];
  const exportCommand = program.command('export').description("write documents, or a subscriber's data, out");
  addExportSubscriberCommand(exportCommand);
  exportCommand
    .command('invoices')
    .description('the invoices and corrections issued in a month')
    .requiredOption('--month <month>', 'YYYY-MM', monthArgument)
    .addOption(new Option('--format <format>').choices(formats).default('json'))
    .option(
      '--out <folder>',
      'needed for pdf and fa3, which write a file each; xlsx, register-csv and jpk-v7m take it too',
    )
    .action(async ({ month, format, out }: ExportOptions, command: Command) => {
      const needFolder = () => out ?? command.error(`error: --format ${format} needs --out <folder>`);
      if (format === 'json' || format === 'csv') {
        return withDatabase((db) => printAll(PRINTED[format](invoicesIssuedIn(db, month))));
      }
      if (out !== undefined) await mkdir(out, { recursive: true });
      if (format === 'pdf' || format === 'fa3') {
        const folder = needFolder();
        return withDatabase((db) => FILE_EACH[format](db, month, folder));
      }
      if (format === 'xlsx' && process.stdout.isTTY) needFolder();
      return withDatabase((db) => writeRegister(db, month, format, out));
    });
}
