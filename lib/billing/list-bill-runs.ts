import type { Db } from '@/lib/db/client';
import type { BillRun } from '@/lib/db/generated/client';
import { type DocumentSums, sumDocuments } from '@/lib/documents/list-documents';
import { type Paged, readPage } from '@/lib/paging/paging';
import type { Text } from '@/lib/text/text';
import type { BillFailure } from './bill-batch';

export type BillRunReport = Omit<BillRun, 'failures' | 'failure'> &
  DocumentSums & { failures: BillFailure[]; failure: Text | null };

async function toReport(db: Db, run: BillRun): Promise<BillRunReport> {
  const sums = await sumDocuments(db, { billRunId: run.id });
  return { ...run, ...sums, failures: run.failures as unknown as BillFailure[], failure: run.failure as Text | null };
}

export async function findBillRun(db: Db, id: number): Promise<BillRunReport | null> {
  const run = await db.billRun.findUnique({ where: { id } });
  return run && toReport(db, run);
}

export interface WorkerShare {
  worker: string;
  batches: number;
  documents: number;
}

/** Who has taken part in a queued run so far. */
export function listWorkerShares(db: Db, billRunId: number): Promise<WorkerShare[]> {
  return db.$queryRaw`
    SELECT worker, count(*)::int AS batches, sum(documents)::int AS documents FROM "BillBatch"
    WHERE "billRunId" = ${billRunId} AND worker IS NOT NULL GROUP BY worker ORDER BY min(position)`;
}

/** Newest first. */
export function listBillRuns(db: Db, page: number): Promise<Paged<BillRunReport>> {
  return readPage(page, async (window) => {
    const runs = await db.billRun.findMany({ orderBy: { id: 'desc' }, ...window });
    return Promise.all(runs.map((run) => toReport(db, run)));
  });
}
