import type { Context } from '@/lib/audit/context';
import { addDays, monthOf } from '@/lib/calendar/dates';
import { type Account, unbilled } from '@/lib/charges/unbilled';
import { agreementOn } from '@/lib/contract-history/history';
import { type Db, inTransaction } from '@/lib/db/client';
import { toDbDate } from '@/lib/db/columns';
import { lock } from '@/lib/db/locks';
import type { DocumentSummary } from '@/lib/documents/issue-documents';
import { draftInvoice } from './draft-invoice';
import { issueAndFollowUp } from './issue-and-follow-up';
import { loadAccounts } from './load-accounts';

/** What is older than this has met a bill run, which takes whatever is left. */
const LOOK_BACK_DAYS = 62;

export function activationsDue(account: Account, today: string) {
  if (agreementOn(account.history, today).tariff.rules.fees.activationWithinDays === undefined) return [];
  return unbilled(account, monthOf(today)).due.filter(({ isActivation, from }) => isActivation && from <= today);
}

/** Subscribers with something that began lately. */
export async function subscribersToActivate(db: Db, today: string): Promise<number[]> {
  const lately = { gte: toDbDate(addDays(today, -LOOK_BACK_DAYS)), lte: toDbDate(today) };
  const begun = { some: { from: lately } };
  const contracts = await db.contract.findMany({
    where: {
      OR: [
        { start: lately },
        { addons: begun },
        { numbers: begun },
        { senderIds: begun },
        { purchases: { some: { date: lately } } },
      ],
    },
    select: { subscriberId: true },
    distinct: 'subscriberId',
    orderBy: { subscriberId: 'asc' },
  });
  return contracts.map(({ subscriberId }) => subscriberId);
}

/** Activation and devices on lists that invoice them within days, without waiting for the bill run. */
export function invoiceActivations(db: Db, context: Context, subscriberId: number): Promise<DocumentSummary[]> {
  return inTransaction(db, async (tx) => {
    await lock(tx, 'documents');
    const today = context.clock.today();
    const accounts = await loadAccounts(tx, { subscriberId, start: { lte: toDbDate(today) } });
    const charges = accounts.map((account) => ({ account, due: activationsDue(account, today) }));
    const draft = draftInvoice(
      await tx.subscriber.findUniqueOrThrow({ where: { id: subscriberId } }),
      charges,
      today,
      null,
    );
    return issueAndFollowUp(tx, context, draft ? [draft] : []);
  });
}
