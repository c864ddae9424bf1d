import { type IsoDate, monthOf } from '@/lib/calendar/dates';
import { findLatestAnswer } from '@/lib/calls/find-latest-answer';
import { recentFigure } from '@/lib/dashboard/recent-figures';
import type { Db } from '@/lib/db/client';
import { toDbDate } from '@/lib/db/columns';
import { sumDocuments } from '@/lib/documents/list-documents';
import type { Money } from '@/lib/money/money';
import { getSeller } from '@/lib/settings/seller';

export interface Overview {
  /** Which of the first steps have been taken. */
  steps: Record<'seller' | 'contracts' | 'calls' | 'bill', boolean>;
  subscribers: number;
  activeContracts: number;
  latestCallAt: Date | null;
  /** Issued this month. */
  invoiced: { count: number; gross: Money };
}

export async function findOverview(db: Db, today: IsoDate): Promise<Overview> {
  const day = toDbDate(today);
  const [seller, subscribers, activeContracts, latestCallAt, invoiced, anyDocument] = await Promise.all([
    getSeller(db),
    db.subscriber.count(),
    db.contract.count({ where: { start: { lte: day }, OR: [{ end: null }, { end: { gte: day } }] } }),
    findLatestAnswer(db),
    recentFigure(db, `invoiced ${today}`, () => sumDocuments(db, { month: monthOf(today) })),
    db.document.findFirst({ select: { id: true } }),
  ]);
  const steps = {
    seller: seller !== null,
    contracts: subscribers > 0,
    calls: latestCallAt !== null,
    bill: anyDocument !== null,
  };
  return { steps, subscribers, activeContracts, latestCallAt, invoiced };
}
