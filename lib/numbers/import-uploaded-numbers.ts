import type { Context } from '@/lib/audit/context';
import { type Database, rehearse } from '@/lib/db/client';
import { type CsvFile, returnRows } from '@/lib/files/rejected-rows';
import { deleteStoredFile, storedFile } from '@/lib/files/stored-file';
import type { Locale } from '@/lib/text/text';
import { importNumbers, type NumbersReport } from './import-numbers';
import { readNumbersFile } from './read-numbers-file';

/** Changes nothing. */
export async function previewUploadedNumbers(db: Database, context: Context, fileId: string): Promise<NumbersReport> {
  const file = await storedFile(db, fileId);
  return rehearse(db, (tx) => importNumbers(tx, context, file));
}

export async function rejectedNumbersFile(db: Database, fileId: string, locale: Locale): Promise<CsvFile | null> {
  const file = await storedFile(db, fileId);
  const { rejected } = await readNumbersFile(file);
  return rejected.length > 0 ? returnRows(file.name, rejected, locale) : null;
}

export async function importUploadedNumbers(db: Database, context: Context, fileId: string): Promise<void> {
  await importNumbers(db, context, await storedFile(db, fileId));
  await deleteStoredFile(db, fileId);
}
