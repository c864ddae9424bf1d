import type { Context } from '@/lib/audit/context';
import type { Clock } from '@/lib/calendar/clock';
import { type Database, type Db, inTransaction } from '@/lib/db/client';
import { deleteStoredFile, storedFile } from '@/lib/files/stored-file';
import { enqueue } from '@/lib/jobs/enqueue';
import { isRefusal } from '@/lib/text/refusal';
import { failedWith } from '@/lib/work/failure-text';
import { throttledProgress } from '@/lib/work/progress';
import { type ImportOptions, performImport } from './import-calls';
import { loadSource } from './sources/call-source';

/** Hands an uploaded file to the background worker, and gives the import's id. */
export function queueCallImport(
  db: Db,
  { actor, clock }: Context,
  upload: ImportOptions & { fileId: string; isUnseen?: boolean },
): Promise<number> {
  return inTransaction(db, async (tx) => {
    const { name } = await storedFile(tx, upload.fileId);
    if (upload.sourceId) await loadSource(tx, upload.sourceId);
    const { id } = await tx.callImport.create({
      data: { ...upload, fileName: name, status: 'queued', actor: actor.name, createdAt: clock.now() },
    });
    await enqueue(tx, 'import-calls', { importId: id });
    return id;
  });
}

/** The job. Running it again is harmless, and a fault is thrown so that the queue retries it. */
export async function runQueuedImport(db: Database, clock: Clock, importId: number): Promise<void> {
  const unfinished = { id: importId, fileId: { not: null } };
  const [queued] = await db.callImport.updateManyAndReturn({
    where: unfinished,
    data: { status: 'running', progress: 0 },
  });
  if (!queued?.fileId) return;
  const { fileId, actor, format, timezone, sourceId } = queued;
  const options = { format: format ?? undefined, timezone: timezone ?? undefined, sourceId: sourceId ?? undefined };
  const onProgress = throttledProgress((progress) =>
    db.callImport.updateMany({ where: unfinished, data: { progress } }),
  );
  try {
    const file = await storedFile(db, fileId);
    await inTransaction(db, async (tx) => {
      await performImport(tx, { actor: { name: actor }, clock }, importId, file, options, onProgress);
      await deleteStoredFile(tx, fileId);
    });
  } catch (error) {
    await db.callImport.updateMany({ where: unfinished, data: failedWith(error) });
    if (!isRefusal(error)) throw error;
    await db.callImport.updateMany({ where: unfinished, data: { fileId: null } });
    await deleteStoredFile(db, fileId);
  }
}
