import { CONTRACTS_FILE } from '@/lib/contract-imports/read-contracts-file';
import type { Db } from '@/lib/db/client';
import { returnRefusedFile } from '@/lib/files/refused-file';
import type { CsvFile } from '@/lib/files/rejected-rows';
import { storedFile } from '@/lib/files/stored-file';
import type { Locale } from '@/lib/text/text';
import type { UploadReport } from './find-upload';

/** Null unless the upload was refused for some of its rows. */
export async function refusedContractsFile(
  db: Db,
  { fileIds: [fileId], problems }: UploadReport<'contracts'>,
  locale: Locale,
): Promise<CsvFile | null> {
  if (!fileId || problems.length === 0) return null;
  return returnRefusedFile(await storedFile(db, fileId), CONTRACTS_FILE, problems, locale);
}
