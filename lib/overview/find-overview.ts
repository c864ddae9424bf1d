import { type IsoDate, monthOf } from '@/lib/calendar/dates';
import { findLatestAnswer } from '@/lib/calls/find-latest-answer';
import { recentFigure } from '@/lib/dashboard/recent-figures';
import type { Db } from '@/lib/db/client';
import { toDbDate } from '@/lib/db/columns';
import { sumDocuments } from '@/lib/documents/list-documents';
import type { Money } from '@/lib/money/money';

export interface Overview {
  hasDocuments: boolean;
  subscribers: number;
  activeContracts: number;
  latestCallAt: Date | null;
  /** Issued this month. */
  invoiced: { count: number; gross: Money };
}

export async function findOverview(db: Db, today: IsoDate): Promise<Overview> {
  const day = toDbDate(today);
  const [subscribers, activeContracts, latestCallAt, invoiced, anyDocument] = await Promise.all([
    db.subscriber.count(),
    db.contract.count({ where: { start: { lte: day }, OR: [{ end: null }, { end: { gte: day } }] } }),
    findLatestAnswer(db),
    recentFigure(db, `invoiced ${today}`, () => sumDocuments(db, { month: monthOf(today) })),
    db.document.findFirst({ select: { id: true } }),
  ]);
  return { hasDocuments: anyDocument !== null, subscribers, activeContracts, latestCallAt, invoiced };
}
