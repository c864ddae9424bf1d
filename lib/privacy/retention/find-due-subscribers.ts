import { loadAccounts } from '@/lib/billing/load-accounts';
import type { IsoDate, Month } from '@/lib/calendar/dates';
import { groupBy } from '@/lib/collections/group-by';
import { inBatches } from '@/lib/db/bulk';
import type { Db } from '@/lib/db/client';
import { loadBalances } from '@/lib/payments/balances';
import { type Hold, holdsOf, OPEN_COMPLAINT, unsettledMonths } from './holds';

export interface DueSubscriber {
  id: number;
  ref: string;
  /** The last day of a contract, or of a document, a payment or a complaint. */
  lastDealing: IsoDate;
  /** Empty when they can be anonymised. */
  holds: Hold[];
}

interface Scope {
  oldestKept: IsoDate;
  /** Months whose calls count as gone already, for a preview. */
  going?: Month[];
  subscriberId?: number;
}

const BATCH = 500;

async function withHolds(db: Db, today: IsoDate, former: Omit<DueSubscriber, 'holds'>[], going: Month[]) {
  const ids = former.map(({ id }) => id);
  const theirs = { subscriberId: { in: ids } };
  const accountsOf = groupBy(await loadAccounts(db, theirs), ({ history }) => history.subscriberId);
  const balances = await loadBalances(db, today, ids);
  const complaints = await db.complaint.findMany({ where: { ...theirs, ...OPEN_COMPLAINT } });
  const loans = await db.deviceLoan.findMany({ where: { contract: theirs, closedOn: null } });
  const charges = await db.termination.findMany({ where: { contract: theirs, documentId: null, charge: { gt: 0 } } });

  return former.map((subscriber): DueSubscriber => {
    const accounts = accountsOf.get(subscriber.id) ?? [];
    const isTheirs = ({ contractId }: { contractId: number }) =>
      accounts.some(({ history }) => history.id === contractId);
    const keptMonths = accounts.flatMap(({ usage, frozen }) =>
      usage.map(({ month }) => month).filter((month) => !frozen?.has(month) && !going.includes(month)),
    );
    const holds = holdsOf({
      balance: balances.get(subscriber.id)?.due.isZero() ? 0 : 1,
      unbilled: accounts.filter(
        (account) =>
          unsettledMonths(account, today).size > 0 ||
          charges.some(({ contractId }) => contractId === account.history.id),
      ).length,
      complaint: complaints.filter(({ subscriberId }) => subscriberId === subscriber.id).length,
      device: loans.filter(isTheirs).length,
      calls: new Set(keptMonths).size,
    });
    return { ...subscriber, holds };
  });
}

/** Those who have had no dealings since `oldestKept`. One who never had a contract counts from being entered. */
export async function findDueSubscribers(
  db: Db,
  today: IsoDate,
  { oldestKept, going = [], subscriberId }: Scope,
): Promise<DueSubscriber[]> {
  const former = await db.$queryRaw<Omit<DueSubscriber, 'holds'>[]>`
    SELECT id, ref, day::text AS "lastDealing" FROM (
      SELECT id, ref, greatest(
        coalesce(
          (SELECT max(coalesce("end", 'infinity')) FROM "Contract" WHERE "subscriberId" = subscriber.id),
          "createdAt"::date
        ),
        (SELECT max("issuedOn") FROM "Document" WHERE "subscriberId" = subscriber.id),
        (SELECT max("postedOn") FROM "Posting" WHERE "subscriberId" = subscriber.id),
        (SELECT max(greatest("receivedOn", "answeredOn", "settledOn")) FROM "Complaint" WHERE "subscriberId" = subscriber.id)
      ) AS day
      FROM "Subscriber" subscriber
      WHERE "anonymisedOn" IS NULL AND id = coalesce(${subscriberId ?? null}::int, id)
        AND NOT EXISTS (SELECT FROM "Contract" WHERE "subscriberId" = subscriber.id AND "end" IS NULL)
    ) dealings
    WHERE day < ${oldestKept}::date ORDER BY day, id`;
  const due: DueSubscriber[] = [];
  for (const batch of inBatches(former, BATCH)) due.push(...(await withHolds(db, today, batch, going)));
  return due;
}
