import type { Clock } from '@/lib/calendar/clock';
import { type Database, inTransaction } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import { exportRegister, type RegisterFile } from '@/lib/exports/export-register';
import { appendBytes } from '@/lib/files/stored-file';
import { archiveFa3 } from '@/lib/ksef/archive-fa3';
import { isRefusal } from '@/lib/text/refusal';
import { failedWith } from '@/lib/work/failure-text';
import { throttledProgress } from '@/lib/work/progress';
import type { DownloadRequest } from './queue-download';

async function makeFile(
  db: Database,
  clock: Clock,
  request: DownloadRequest,
  onProgress: (percent: number) => void,
): Promise<RegisterFile> {
  if (request.kind === 'register') return exportRegister(db, clock, request.month, request.format);
  const content = await archiveFa3(db, clock.today(), request.month, request.view ?? undefined, onProgress);
  return { name: `FA3-${request.month}.zip`, type: 'application/zip', content };
}

/** The job. After a crash it starts again from the first document. */
export async function makeDownload(db: Database, clock: Clock, id: number): Promise<void> {
  const where: Prisma.DownloadWhereInput = { id, status: { not: 'done' } };
  const [download] = await db.download.updateManyAndReturn({ where, data: { status: 'running', progress: 0 } });
  if (!download) return;
  try {
    const onProgress = throttledProgress((progress) => db.download.updateMany({ where, data: { progress } }));
    const { name, type, content } = await makeFile(db, clock, download.request as DownloadRequest, onProgress);
    await inTransaction(db, async (tx) => {
      const { count } = await tx.download.updateMany({ where, data: { status: 'done', progress: 100, type } });
      if (count === 0) return;
      await tx.storedFile.update({ where: { id: download.fileId }, data: { name } });
      await appendBytes(tx, download.fileId, Buffer.from(content));
    });
  } catch (error) {
    await db.download.updateMany({ where, data: failedWith(error) });
    if (!isRefusal(error)) throw error;
  }
}
