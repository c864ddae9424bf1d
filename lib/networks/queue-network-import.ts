import type { Context } from '@/lib/audit/context';
import { type Database, type Db, inTransaction } from '@/lib/db/client';
import { deleteStoredFile, storedFile } from '@/lib/files/stored-file';
import { enqueue } from '@/lib/jobs/enqueue';
import { isRefusal } from '@/lib/text/refusal';
import { failedWith } from '@/lib/work/failure-text';
import { throttledProgress, withReadProgress } from '@/lib/work/progress';
import { type NetworkFileOptions, performNetworkImport, recordNetworkImport } from './import-networks';
import { beginChange } from './network-tables';

/** Reading the file is about this much of the work. */
const READING_PERCENT = 50;

/** Hands an uploaded file to the background worker, and gives the import's id. */
export function queueNetworkImport(db: Db, context: Context, upload: NetworkFileOptions & { fileId: string }) {
  return inTransaction(db, async (tx) => {
    const { name } = await storedFile(tx, upload.fileId);
    const importId = await recordNetworkImport(tx, context, name, upload);
    await enqueue(tx, 'import-networks', { importId, actor: context.actor });
    return importId;
  });
}

/** The job. Running it again is harmless, and a fault is thrown so that the queue retries it. */
export async function runNetworkImport(db: Database, context: Context, importId: number): Promise<void> {
  const where = { id: importId, fileId: { not: null } };
  const [queued] = await db.networkImport.updateManyAndReturn({ where, data: { status: 'running', progress: 0 } });
  if (!queued?.fileId) return;
  const { fileId } = queued;
  const show = throttledProgress((progress) => db.networkImport.updateMany({ where, data: { progress } }));
  try {
    const file = withReadProgress(await storedFile(db, fileId), (read) => show(read * READING_PERCENT));
    await inTransaction(db, async (tx) => {
      await beginChange(tx);
      // Another worker may have finished it while this one waited.
      if ((await tx.networkImport.count({ where })) > 0)
        await performNetworkImport(tx, context, importId, file, queued);
      await deleteStoredFile(tx, fileId);
    });
  } catch (error) {
    const failed = failedWith(error);
    await db.networkImport.updateMany({ where, data: isRefusal(error) ? { ...failed, fileId: null } : failed });
    if (!isRefusal(error)) throw error;
    await deleteStoredFile(db, fileId);
  }
}
