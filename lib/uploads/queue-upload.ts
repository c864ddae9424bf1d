import type { Context } from '@/lib/audit/context';
import { type Db, inTransaction } from '@/lib/db/client';
import type { UploadKind } from '@/lib/db/generated/enums';
import { storedFile } from '@/lib/files/stored-file';
import { enqueue } from '@/lib/jobs/enqueue';
import type { Encoding } from '@/lib/payments/statements/encodings';
import { refuse } from '@/lib/text/refusal';

export interface UploadedFiles {
  kind: UploadKind;
  fileIds: string[];
  encoding?: Encoding | null;
}

/** Hands uploaded files to a worker, and gives the upload's id. Statements are booked; contracts are only checked. */
export function queueUpload(db: Db, { actor, clock }: Context, files: UploadedFiles): Promise<number> {
  return inTransaction(db, async (tx) => {
    const names = [];
    for (const id of files.fileIds) names.push((await storedFile(tx, id)).name);
    const { id } = await tx.upload.create({
      data: {
        ...files,
        fileName: names.join(', '),
        confirmed: files.kind === 'statements',
        status: 'queued',
        actor: actor.name,
        userId: actor.userId,
        createdAt: clock.now(),
      },
    });
    await enqueue(tx, 'import-upload', { uploadId: id });
    return id;
  });
}

/** Has a contracts file imported that passed its check. */
export function confirmUpload(db: Db, { actor }: Context, { uploadId }: { uploadId: number }): Promise<void> {
  return inTransaction(db, async (tx) => {
    const { count } = await tx.upload.updateMany({
      where: { id: uploadId, status: 'done', confirmed: false },
      data: { status: 'queued', progress: 0, confirmed: true, actor: actor.name, userId: actor.userId },
    });
    if (count === 0) {
      refuse('upload-not-checked', {
        en: 'This file is not waiting to be imported. Reload the page.',
        pl: 'Ten plik nie czeka na import. Odśwież stronę.',
      });
    }
    await enqueue(tx, 'import-upload', { uploadId });
  });
}
