import { CALLS_VIEWED } from '@/lib/audit/record-call-view';
import type { IsoDate, Month } from '@/lib/calendar/dates';
import { warsawDate } from '@/lib/calendar/zone';
import type { Db } from '@/lib/db/client';
import type { BillPreview } from '@/lib/db/generated/client';
import { type DocumentSums, toAmounts } from '@/lib/documents/list-documents';
import { type Money, money } from '@/lib/money/money';
import { containing } from '@/lib/paging/containing';
import { type Paged, readPage } from '@/lib/paging/paging';
import type { Text } from '@/lib/text/text';
import type { BillFailure } from '../bill-batch';
import type { Outlier } from './compare-bills';

export interface PreviewReport extends Omit<BillPreview, 'failures' | 'failure'> {
  failures: BillFailure[];
  failure: Text | null;
  /** Without those who are held back. */
  toIssue: DocumentSums;
  outliers: number;
  /** The day, the calls, a contract or the books have changed since. */
  isOutdated: boolean;
}

export interface PreviewRow {
  subscriber: { id: number; ref: string; name: string };
  isHeld: boolean;
  documents: number;
  gross: Money;
  lastMonth: Money | null;
  change: Money;
  outlier: Outlier | null;
}

const OUTDATING_ACTIONS = ['calls.', 'contract', 'document.'];

export async function findPreview(db: Db, today: IsoDate, month: Month): Promise<PreviewReport | null> {
  const preview = await db.billPreview.findUnique({ where: { month } });
  if (!preview) return null;
  const { id: previewId, auditMark, createdAt } = preview;
  const [{ _sum }, outliers, change] = await Promise.all([
    db.billPreviewRow.aggregate({
      where: { previewId, subscriber: { billHold: null } },
      _sum: { documents: true, net: true, vat: true, gross: true },
    }),
    db.billPreviewRow.count({ where: { previewId, outlier: { not: null } } }),
    db.auditEntry.findFirst({
      where: {
        id: { gt: auditMark },
        action: { not: CALLS_VIEWED },
        OR: [{ contractId: { not: null } }, ...OUTDATING_ACTIONS.map((startsWith) => ({ action: { startsWith } }))],
      },
      select: { id: true },
    }),
  ]);
  return {
    ...preview,
    failures: preview.failures as unknown as BillFailure[],
    failure: preview.failure as Text | null,
    toIssue: { count: _sum.documents ?? 0, ...toAmounts(_sum) },
    outliers,
    isOutdated: change !== null || warsawDate(createdAt.getTime()) !== today,
  };
}

/** Outliers first. */
export function listPreviewRows(
  db: Db,
  previewId: number,
  { search, page }: { search?: string; page: number },
): Promise<Paged<PreviewRow>> {
  const text = search ? containing(search) : undefined;
  const where = { previewId, subscriber: text && { OR: [{ name: text }, { ref: text }] } };
  const include = { subscriber: { select: { id: true, ref: true, name: true, billHold: true } } };
  return readPage(
    page,
    async (window) =>
      (await db.billPreviewRow.findMany({ where, include, orderBy: { position: 'asc' }, ...window })).map((row) => ({
        subscriber: { id: row.subscriber.id, ref: row.subscriber.ref, name: row.subscriber.name },
        isHeld: row.subscriber.billHold !== null,
        documents: row.documents,
        gross: money(row.gross),
        lastMonth: row.lastMonth && money(row.lastMonth),
        change: money(row.change),
        outlier: row.outlier as Outlier | null,
      })),
    () => db.billPreviewRow.count({ where }),
  );
}
