import { netOfUsage } from '@/lib/charges/usage-charges';
import { fetchAhead } from '@/lib/db/bulk';
import { connectionOf } from '@/lib/db/client';
import type { UsageStatement } from '@/lib/documents/document';
import { formatMoney, money, toGrosze } from '@/lib/money/money';
import type { Check, Finding } from './check';
import { ofContractMonth } from './contract-month';

interface BilledUsage {
  id: number;
  number: string;
  ref: string;
  month: string;
  /** By this invoice and all documents before it. */
  settled: string;
  rated: UsageStatement['rows'] | null;
}

const ROWS_IN_BATCH = 2_000;

/** A row for each contract and month that was ever billed, so it is read by a cursor. */
const BILLED_USAGE = `
  WITH billed AS (
    SELECT "documentId", "contractId", "chargeMonth" AS month, substr("chargeKey", 7) AS service,
      sum(sum(settles)) OVER (PARTITION BY "contractId", "chargeMonth", "chargeKey" ORDER BY "documentId") AS settled
    FROM "DocumentLine" WHERE "chargeKey" LIKE 'usage:%'
    GROUP BY "documentId", "contractId", "chargeMonth", "chargeKey"
  )
  SELECT document.id, number, ref, month, coalesce(settled, 0)::text AS settled, (
    SELECT jsonb_agg(total)
    FROM jsonb_array_elements(content->'usage') AS statement, jsonb_array_elements(statement->'rows') AS total
    WHERE statement->>'contract' = ref AND statement->>'month' = month AND total->>'service' = service
  ) AS rated
  FROM billed
  JOIN "Document" AS document ON document.id = "documentId" AND kind = 'invoice'
  JOIN "Contract" AS contract ON contract.id = "contractId"
  ORDER BY 1, 3, 4`;

function findingsOf({ id, number, settled, rated, ...place }: BilledUsage): Finding[] {
  const totals = (rated ?? []).map((row) => ({ ...row, grosze: toGrosze(money(row.amount)) }));
  const owed = netOfUsage(totals, place.month);
  if (owed.eq(settled)) return [];
  const text = ofContractMonth(place, {
    en: `with invoice ${number}, ${formatMoney(settled, 'en')} net was billed for calls rated at ${formatMoney(owed, 'en')}.`,
    pl: `wraz z fakturą ${number} zafakturowano ${formatMoney(settled)} netto za połączenia wycenione na ${formatMoney(owed)}.`,
  });
  return [{ href: `/invoices/${id}`, text }];
}

/**
 * Today's sums may differ from the invoices while late calls or an overcharge wait for the next run. But each invoice
 * keeps the month's sums as they stood when it was issued, and must have brought the billed total to exactly that.
 */
export const billedUsageMatchesRating: Check = {
  id: 'billed-usage',
  name: { en: 'Invoices bill the calls as they were rated', pl: 'Faktury ujmują połączenia tak, jak je wyceniono' },
  async run(tx) {
    const findings: Finding[] = [];
    for await (const rows of fetchAhead<BilledUsage>(await connectionOf(tx), { text: BILLED_USAGE }, ROWS_IN_BATCH)) {
      findings.push(...rows.flatMap(findingsOf));
    }
    return findings;
  },
};
