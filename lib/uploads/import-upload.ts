import type { Context } from '@/lib/audit/context';
import type { Clock } from '@/lib/calendar/clock';
import { importPayments } from '@/lib/cashier/receive-money';
import { importContracts } from '@/lib/contract-imports/import-contracts';
import { type Database, inTransaction, type Transaction } from '@/lib/db/client';
import { toJson } from '@/lib/db/columns';
import { Prisma, type Upload } from '@/lib/db/generated/client';
import { lockOne } from '@/lib/db/locks';
import type { InputFile } from '@/lib/files/input-file';
import { hasRowProblems } from '@/lib/files/refused-file';
import { storedFile } from '@/lib/files/stored-file';
import type { Encoding } from '@/lib/payments/statements/encodings';
import { isRefusal } from '@/lib/text/refusal';
import { failedWith } from '@/lib/work/failure-text';
import { throttledProgress, withReadProgress } from '@/lib/work/progress';
import { checkContractsFile } from './check-contracts-file';
import type { UploadResults } from './find-upload';

/** Reading the files is about this much of the work. */
const READING_PERCENT = 40;

type Importer<Result> = (tx: Transaction, context: Context, upload: Upload, files: InputFile[]) => Promise<Result>;

const IMPORTERS: { [Kind in keyof UploadResults]: Importer<UploadResults[Kind]> } = {
  async contracts(tx, context, { confirmed }, [file]) {
    if (!file) throw new Error('The upload has no file.');
    return (confirmed ? importContracts : checkContractsFile)(tx, context, file);
  },
  async statements(tx, context, { encoding }, files) {
    const { statements } = await importPayments(tx, context, { files, encoding: encoding as Encoding | null });
    return { importIds: statements.map(({ importId }) => importId) };
  },
};

/** The job. Its outcome commits with the import itself, so after a crash it is simply run again. */
export async function importUpload(db: Database, clock: Clock, uploadId: number): Promise<void> {
  const unfinished: Prisma.UploadWhereInput = { id: uploadId, status: { not: 'done' }, fileIds: { isEmpty: false } };
  const [upload] = await db.upload.updateManyAndReturn({
    where: unfinished,
    data: { status: 'running', progress: 0, failure: Prisma.DbNull },
  });
  if (!upload) return;
  const { kind, fileIds, confirmed, actor, userId } = upload;
  const context = { actor: { name: actor, userId: userId ?? undefined }, clock };
  const running = { ...unfinished, confirmed };
  const showProgress = throttledProgress((progress) => db.upload.updateMany({ where: running, data: { progress } }));

  async function finish(tx: Transaction, data: Prisma.UploadUpdateInput, keepsFiles = false): Promise<void> {
    await tx.upload.updateMany({ where: running, data: { ...data, fileIds: keepsFiles ? fileIds : [] } });
    if (!keepsFiles) await tx.storedFile.deleteMany({ where: { id: { in: fileIds } } });
  }

  try {
    await inTransaction(db, async (tx) => {
      await lockOne(tx, 'upload', uploadId);
      if ((await tx.upload.count({ where: running })) === 0) return;
      const files = [];
      for (const [index, id] of fileIds.entries()) {
        const onRead = (read: number) => showProgress((READING_PERCENT * (index + read)) / fileIds.length);
        files.push(withReadProgress(await storedFile(db, id), onRead));
      }
      const result = await IMPORTERS[kind](tx, context, upload, files);
      await finish(tx, { status: 'done', progress: 100, result: toJson(result) }, !confirmed);
    });
  } catch (error) {
    if (isRefusal(error)) {
      // Kept to be given back with its errors marked.
      const keepsFiles = kind === 'contracts' && hasRowProblems(error.problems);
      return inTransaction(db, (tx) => finish(tx, { status: 'failed', problems: toJson(error.problems) }, keepsFiles));
    }
    await db.upload.updateMany({ where: running, data: failedWith(error) });
    throw error;
  }
}
