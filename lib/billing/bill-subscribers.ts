import type { Context } from '@/lib/audit/context';
import type { Month } from '@/lib/calendar/dates';
import { type Account, unbilled } from '@/lib/charges/unbilled';
import type { Transaction } from '@/lib/db/client';
import { toDbDate } from '@/lib/db/columns';
import { lock } from '@/lib/db/locks';
import type { DocumentDraft } from '@/lib/documents/draft';
import type { DocumentSummary } from '@/lib/documents/issue-documents';
import { draftCorrections } from './draft-corrections';
import { draftInvoice } from './draft-invoice';
import { issueAndFollowUp } from './issue-and-follow-up';
import { loadAccounts } from './load-accounts';

/** What these subscribers owe for the run of a month, and corrections of what they were overcharged. */
export async function draftBills(
  tx: Transaction,
  context: Context,
  subscriberIds: number[],
  month: Month,
): Promise<DocumentDraft[]> {
  const today = context.clock.today();
  const accountsOf = new Map<number, Account[]>(subscriberIds.map((id) => [id, []]));
  for (const account of await loadAccounts(tx, {
    subscriberId: { in: subscriberIds },
    start: { lte: toDbDate(today) },
  })) {
    accountsOf.get(account.history.subscriberId)?.push(account);
  }

  const drafts: DocumentDraft[] = [];
  for (const subscriber of await tx.subscriber.findMany({
    where: { id: { in: subscriberIds } },
    orderBy: { id: 'asc' },
  })) {
    const differences = (accountsOf.get(subscriber.id) ?? []).map((account) => ({
      account,
      ...unbilled(account, month),
    }));
    const overcharges = differences.flatMap(({ account, overcharged }) =>
      overcharged.map((each) => ({ ...each, contractId: account.history.id })),
    );
    const invoice = draftInvoice(subscriber, differences, today, month);
    drafts.push(...(await draftCorrections(tx, overcharges)), ...(invoice ? [invoice] : []));
  }
  return drafts;
}

export async function billSubscribers(
  tx: Transaction,
  context: Context,
  subscriberIds: number[],
  month: Month,
  billRunId: number | null = null,
): Promise<DocumentSummary[]> {
  // What was billed is read under the lock, so that two runs at once cannot both bill it.
  await lock(tx, 'documents');
  return issueAndFollowUp(tx, context, await draftBills(tx, context, subscriberIds, month), billRunId);
}
