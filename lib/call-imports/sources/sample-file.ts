import type { Context } from '@/lib/audit/context';
import { type Db, inTransaction } from '@/lib/db/client';
import { deleteStoredFile, storedFile } from '@/lib/files/stored-file';
import { isRefusal } from '@/lib/text/refusal';
import { queueCallImport } from '../queue-import';
import { saveSource } from './save-source';
import type { SourceInput } from './settle-source';
import { type Sample, studySample } from './study-sample';

export type UploadedSample = Sample & { fileId: string; name: string };

export async function loadSample(db: Db, fileId: string): Promise<UploadedSample> {
  const file = await storedFile(db, fileId);
  return { ...(await studySample(file)), fileId, name: file.name };
}

/** Null once the upload is gone, as it is after its source was saved. */
export function findSample(db: Db, fileId: string): Promise<UploadedSample | null> {
  return loadSample(db, fileId).catch((error: unknown) => {
    if (isRefusal(error)) return null;
    throw error;
  });
}

/** Saves a source, then imports or discards the sample that it was made from. Gives the import's id. */
export function saveWithSample(
  db: Db,
  context: Context,
  source: SourceInput & { id: number | null },
  sample: { fileId: string; isWanted: boolean } | null,
): Promise<number | null> {
  return inTransaction(db, async (tx) => {
    const sourceId = await saveSource(tx, context, source);
    if (sample?.isWanted) return queueCallImport(tx, context, { fileId: sample.fileId, sourceId });
    if (sample) await deleteStoredFile(tx, sample.fileId);
    return null;
  });
}
