import { loadAccounts } from '@/lib/billing/load-accounts';
import { formatDate, type IsoDate, type Month } from '@/lib/calendar/dates';
import { chargesUpTo } from '@/lib/charges/charges';
import type { Transaction } from '@/lib/db/client';
import { Prisma } from '@/lib/db/generated/client';
import { sum } from '@/lib/money/money';
import type { Check, Finding } from './check';
import { ofContractMonth } from './contract-month';

interface Fee {
  contractId: number;
  ref: string;
  month: Month;
  key: string;
  description: string;
  invoiceId: number;
  numbers: string;
}

/** Each invoice's lines for one fee, unless a correction has taken any of it back. */
const STANDING_FEES = Prisma.sql`
  SELECT line."contractId", contract.ref, contract."billedUntil", "chargeMonth" AS month, "chargeKey" AS key,
    coalesce("correctsId", document.id) AS "invoiceId",
    min(number) FILTER (WHERE "correctsId" IS NULL) AS number,
    min(description) FILTER (WHERE "correctsId" IS NULL) AS description,
    min(line."from") FILTER (WHERE line.kind IN ('subscription', 'addon')) AS "from",
    array_agg(concat_ws(' ', line."from", line.until, settles) ORDER BY position)
      FILTER (WHERE "correctsId" IS NULL) AS periods
  FROM "DocumentLine" AS line
  JOIN "Document" AS document ON document.id = line."documentId"
  JOIN "Contract" AS contract ON contract.id = line."contractId"
  WHERE "chargeKey" NOT LIKE 'usage:%'
  GROUP BY 1, 2, 3, 4, 5, 6 HAVING min(settles) >= 0 AND sum(settles) > 0`;

/** Two invoices may rightly hold like lines, as for a second user, so the contract must also owe less than both. */
async function repeatedFees(tx: Transaction): Promise<Finding[]> {
  const repeated = await tx.$queryRaw<Fee[]>`
    SELECT "contractId", ref, month, key, min(description) AS description, max("invoiceId") AS "invoiceId",
      string_agg(number, ', ' ORDER BY "invoiceId") AS numbers
    FROM (${STANDING_FEES}) AS fee
    GROUP BY "contractId", ref, month, key, description, periods HAVING count(*) > 1 ORDER BY 1, 3, 4`;
  const accounts = await loadAccounts(tx, { id: { in: [...new Set(repeated.map(({ contractId }) => contractId))] } });
  const accountOf = new Map(accounts.map((account) => [account.history.id, account]));

  return repeated.flatMap((fee) => {
    const account = accountOf.get(fee.contractId);
    if (!account || account.frozen?.has(fee.month)) return [];
    const isThisFee = ({ month, key }: { month: Month; key: string }) => month === fee.month && key === fee.key;
    const charges = chargesUpTo(account.history, fee.month).filter(isThisFee);
    const settled = sum(account.billed.filter(isThisFee).map(({ settles }) => settles));
    if (settled.lte(sum(charges.map(({ net }) => net)))) return [];
    const text = ofContractMonth(fee, {
      en: `"${fee.description}" is on more than one invoice: ${fee.numbers}.`,
      pl: `„${fee.description}” jest na więcej niż jednej fakturze: ${fee.numbers}.`,
    });
    return { href: `/invoices/${fee.invoiceId}`, text };
  });
}

async function feesBilledElsewhere(tx: Transaction): Promise<Finding[]> {
  const fees = await tx.$queryRaw<(Fee & { billedUntil: IsoDate })[]>`
    SELECT ref, month, description, "invoiceId", number AS numbers, "billedUntil"::text
    FROM (${STANDING_FEES}) AS fee WHERE "from" <= "billedUntil" ORDER BY "invoiceId"`;
  return fees.map(({ description, numbers, billedUntil, ...fee }) => ({
    href: `/invoices/${fee.invoiceId}`,
    text: ofContractMonth(fee, {
      en: `"${description}" is on invoice ${numbers}, though the previous system billed fees until ${formatDate(billedUntil, 'en')}.`,
      pl: `„${description}” jest na fakturze ${numbers}, choć poprzedni system zafakturował opłaty do ${formatDate(billedUntil)}.`,
    }),
  }));
}

export const nothingBilledTwice: Check = {
  id: 'billed-once',
  name: { en: 'No period is billed twice', pl: 'Żaden okres nie jest zafakturowany dwa razy' },
  run: async (tx) => [...(await repeatedFees(tx)), ...(await feesBilledElsewhere(tx))],
};
