import type { Db } from '@/lib/db/client';
import { toListed, WITH_STATE } from './list-payments';
import { type WaitingPayment, withSuggestions } from './list-waiting';
import { WAITING_SQL } from './payment';

const NEWEST_WAITING = 200;

export interface UnbookedPayments {
  /** When a statement was last imported. Money that came later is not known yet. */
  importedAt: Date | null;
  /** Of the newest payments that wait for billing staff, those that point to this subscriber. */
  likely: WaitingPayment[];
}

/** Where the money of someone who says that they have paid may be, if it is not on their account. */
export async function findUnbookedPayments(db: Db, subscriberId: number): Promise<UnbookedPayments> {
  const { _max } = await db.statementImport.aggregate({ _max: { createdAt: true } });
  const waiting = await db.$queryRaw<{ id: number }[]>`
    SELECT id FROM (${WAITING_SQL}) AS waiting ORDER BY "paidOn" DESC, id DESC LIMIT ${NEWEST_WAITING}`;
  const rows = await db.payment.findMany({
    where: { id: { in: waiting.map(({ id }) => id) } },
    include: WITH_STATE,
    orderBy: { paidOn: 'desc' },
  });
  const payments = await withSuggestions(db, rows.map(toListed));
  return {
    importedAt: _max.createdAt,
    likely: payments.filter(({ suggestions }) => suggestions.some((each) => each.subscriberId === subscriberId)),
  };
}
