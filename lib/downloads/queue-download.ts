import type { Context } from '@/lib/audit/context';
import type { Month } from '@/lib/calendar/dates';
import { type Db, inTransaction } from '@/lib/db/client';
import { toJson } from '@/lib/db/columns';
import type { RegisterFormat } from '@/lib/exports/export-register';
import { createStoredFile } from '@/lib/files/stored-file';
import { enqueue } from '@/lib/jobs/enqueue';
import type { KsefView } from '@/lib/ksef/overview';

export type DownloadRequest =
  | { kind: 'fa3-archive'; month: Month; view?: KsefView | null }
  | { kind: 'register'; month: Month; format: RegisterFormat };

/** Has a worker make a file of a whole month's documents, and gives the download's id. */
export function queueDownload(db: Db, { actor, clock }: Context, request: DownloadRequest): Promise<number> {
  return inTransaction(db, async (tx) => {
    const { id } = await tx.download.create({
      data: {
        request: toJson(request),
        status: 'queued',
        fileId: await createStoredFile(tx, request.kind),
        actor: actor.name,
        userId: actor.userId,
        createdAt: clock.now(),
      },
    });
    await enqueue(tx, 'make-download', { downloadId: id });
    return id;
  });
}
