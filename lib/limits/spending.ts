import { type IsoDate, lastDayOf, type Month } from '@/lib/calendar/dates';
import { loadUsage } from '@/lib/calls/load-usage';
import { netOfUsage } from '@/lib/charges/usage-charges';
import { inBatches } from '@/lib/db/bulk';
import type { Db } from '@/lib/db/client';
import { fromGrosze, type Money, money, sum, ZERO } from '@/lib/money/money';
import { vatPercentOn, withVat } from '@/lib/money/vat';
import type { UsageTotal } from '@/lib/rating/usage-summary';

// What the limits are held against, gross, from the months' sums. A contract that spent nothing may have no entry.

const CONTRACTS_AT_ONCE = 1_000;

export async function loadPremiumSpending(db: Db, contractIds: number[], month: Month): Promise<Map<number, Money>> {
  const rows = await db.$queryRaw<(Pick<UsageTotal, 'basis'> & { contractId: number; grosze: string })[]>`
    SELECT "contractId", total.basis, sum(total.grosze)::text AS grosze
    FROM "UsageMonth", jsonb_to_recordset(summary->'totals') AS total(category text, basis text, grosze bigint)
    WHERE month = ${month} AND "contractId" = ANY(${contractIds}::int[]) AND total.category = 'premium'
    GROUP BY 1, 2`;
  const spending = new Map<number, Money>();
  for (const { contractId, basis, grosze } of rows) {
    const { gross } = withVat(fromGrosze(grosze), basis, vatPercentOn(lastDayOf(month)));
    spending.set(contractId, gross.plus(spending.get(contractId) ?? ZERO));
  }
  return spending;
}

async function loadBilledUsage(db: Db, contractIds: number[]): Promise<Map<string, Money>> {
  const rows = await db.$queryRaw<{ contractId: number; month: Month; net: string }[]>`
    SELECT "contractId", "chargeMonth" AS month, sum(settles)::text AS net FROM "DocumentLine"
    WHERE "contractId" = ANY(${contractIds}::int[]) AND "chargeKey" LIKE 'usage:%' AND settles IS NOT NULL
    GROUP BY 1, 2`;
  return new Map(rows.map(({ contractId, month, net }) => [`${contractId} ${month}`, money(net)]));
}

/** Calls and messages of any month that no invoice holds yet, as an invoice of today would show them. */
export async function loadUnbilledUsage(db: Db, today: IsoDate, contractIds: number[]): Promise<Map<number, Money>> {
  const unbilledNet = new Map<number, Money>();
  for (const ids of inBatches(contractIds, CONTRACTS_AT_ONCE)) {
    const billed = await loadBilledUsage(db, ids);
    for (const { contractId, month, summary } of await loadUsage(db, { contractId: { in: ids } })) {
      // Calls and messages are a line each, and so are rounded apart.
      const lines = ['call', 'sms'].map((line) => summary.totals.filter(({ service }) => service === line));
      const owed = sum(lines.map((totals) => netOfUsage(totals, month)));
      const left = owed.minus(billed.get(`${contractId} ${month}`) ?? ZERO);
      if (left.gt(0)) unbilledNet.set(contractId, left.plus(unbilledNet.get(contractId) ?? ZERO));
    }
  }
  return new Map([...unbilledNet].map(([id, net]) => [id, withVat(net, 'net', vatPercentOn(today)).gross]));
}
