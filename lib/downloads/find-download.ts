import { buffer } from 'node:stream/consumers';
import type { Month } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import type { Download } from '@/lib/db/generated/client';
import { storedFile } from '@/lib/files/stored-file';
import type { Text } from '@/lib/text/text';
import type { DownloadRequest } from './queue-download';

export type DownloadReport = Omit<Download, 'failure'> & { failure: Text | null; file: { name: string } };

interface Owned {
  kind: DownloadRequest['kind'];
  userId: number;
}

function ownedBy({ kind, userId }: Owned) {
  return { userId, request: { path: ['kind'], equals: kind } };
}

export async function findLatestDownload(db: Db, owned: Owned, month: Month): Promise<DownloadReport | null> {
  const download = await db.download.findFirst({
    where: { AND: [ownedBy(owned), { request: { path: ['month'], equals: month } }] },
    include: { file: { select: { name: true } } },
    orderBy: { id: 'desc' },
  });
  return download && { ...download, failure: download.failure as Text | null };
}

/** Null unless it is ready, and this person asked for it. */
export async function readDownload(
  db: Db,
  owned: Owned,
  id: number,
): Promise<{ name: string; type: string; content: Buffer } | null> {
  const download = await db.download.findFirst({ where: { ...ownedBy(owned), id, status: 'done' } });
  if (!download?.type) return null;
  const file = await storedFile(db, download.fileId);
  return { name: file.name, type: download.type, content: await buffer(file.open()) };
}
