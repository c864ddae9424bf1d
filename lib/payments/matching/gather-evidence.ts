import { dayNumber } from '@/lib/calendar/dates';
import { groupBy } from '@/lib/collections/group-by';
import type { Db } from '@/lib/db/client';
import { type Money, money, sum } from '@/lib/money/money';
import { creditedAccountOwners, virtualAccountOwners, virtualAccounts } from '@/lib/settings/virtual-accounts';
import { loadLedger } from '../ledger';
import type { Payment } from '../payment';
import type { LedgerItem } from '../plan-allocations';
import type { Candidate, Evidence } from './decide-match';
import { findCited } from './find-cited';

/** How far the day that staff typed may be from the day that the bank booked. */
const TWIN_DAYS = 7;

const STANDING_PAYMENTS = `"Posting" AS posting JOIN "Payment" AS payment ON payment.id = posting."paymentId"
  WHERE posting.kind = 'payment' AND posting."undoesId" IS NULL
    AND NOT EXISTS (SELECT FROM "Posting" WHERE "undoesId" = posting.id)`;

async function loadEarlierPayers(db: Db, payments: Payment[]) {
  const rows = await db.$queryRawUnsafe<(Evidence['earlierPayers'][number] & { payerAccount: string | null })[]>(
    `SELECT DISTINCT "payerAccount", "payerName", "subscriberId" FROM ${STANDING_PAYMENTS} AND "payerAccount" = ANY($1::text[])`,
    payments.flatMap(({ payerAccount }) => payerAccount ?? []),
  );
  return groupBy(rows, ({ payerAccount }) => payerAccount);
}

async function loadTypedTransfers(db: Db, subscriberIds: number[]) {
  const rows = await db.$queryRawUnsafe<{ subscriberId: number; amount: string; paidOn: string }[]>(
    `SELECT "subscriberId", payment.amount::text, "paidOn"::text FROM ${STANDING_PAYMENTS}
      AND source = 'hand' AND "subscriberId" = ANY($1::int[])`,
    subscriberIds,
  );
  return groupBy(rows, ({ subscriberId }) => subscriberId);
}

export function openAmountsOf(items: LedgerItem[]): Money[] {
  const amounts = items.map(({ open }) => open);
  return [...amounts, sum(amounts)].filter((amount) => amount.gt(0));
}

function ownersOf({ creditedAccount, bankAccount, details }: Payment, prefixes: string[]): number[] {
  // Banks put the virtual account in no fixed place; a field of its own is believed before the free text.
  const found = [
    creditedAccountOwners(prefixes, creditedAccount ?? ''),
    ...[bankAccount ?? '', details].map((text) => virtualAccountOwners(prefixes, text)),
  ];
  return found.find((owners) => owners.length > 0) ?? [];
}

/** All that the books know about whose these payments may be, in a fixed number of queries. */
export async function gatherEvidence(db: Db, payments: Payment[]): Promise<Evidence[]> {
  const { prefix, formerPrefixes } = await virtualAccounts.get(db);
  const prefixes = [prefix ?? [], formerPrefixes].flat();
  const [cited, payers] = [await findCited(db, payments), await loadEarlierPayers(db, payments)];
  const clues = payments.map((payment, index) => {
    const own = { owners: ownersOf(payment, prefixes), cited: cited[index] ?? [] };
    const earlierPayers = payers.get(payment.payerAccount) ?? [];
    const pointedTo = [...own.owners, ...[...own.cited, ...earlierPayers].map(({ subscriberId }) => subscriberId)];
    return { ...own, payment, earlierPayers, pointedTo };
  });

  const ids = [...new Set(clues.flatMap(({ pointedTo }) => pointedTo))];
  const subscribers = await db.$queryRaw<{ id: number; name: string }[]>`
    SELECT id, name FROM "Subscriber" WHERE id = ANY(${ids}::int[])`;
  const names = new Map(subscribers.map(({ id, name }) => [id, name]));
  const ledgers = groupBy(await loadLedger(db, ids), ({ subscriberId }) => subscriberId);
  const typed = await loadTypedTransfers(db, ids);

  return clues.map(({ payment, owners, cited, earlierPayers, pointedTo }) => {
    const candidates = new Map<number, Candidate>();
    for (const id of new Set(pointedTo)) {
      const name = names.get(id);
      const hasHandTwin = (typed.get(id) ?? []).some(
        ({ amount, paidOn }) =>
          money(amount).eq(payment.amount) && Math.abs(dayNumber(paidOn) - dayNumber(payment.paidOn)) <= TWIN_DAYS,
      );
      const openAmounts = openAmountsOf(ledgers.get(id) ?? []);
      if (name !== undefined) candidates.set(id, { id, name, openAmounts, hasHandTwin });
    }
    return { virtualAccountOwners: owners.filter((id) => candidates.has(id)), cited, earlierPayers, candidates };
  });
}
