import { frozenMonths } from '@/lib/calls/frozen-months';
import { loadUsage } from '@/lib/calls/load-usage';
import type { Account } from '@/lib/charges/unbilled';
import { loadHistories } from '@/lib/contract-history/load-histories';
import type { Db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import { money } from '@/lib/money/money';

interface BilledRow {
  contractId: number;
  month: string;
  key: string;
  invoiceId: number;
  settles: string;
  net: string;
}

/** Each contract with its calls' sums and what invoices already hold of it. */
export async function loadAccounts(db: Db, where: Prisma.ContractWhereInput): Promise<Account[]> {
  const histories = await loadHistories(db, where);
  const frozen = new Set(await frozenMonths(db));
  const accounts = new Map(
    histories.map((history): [number, Account] => [history.id, { history, usage: [], billed: [], frozen }]),
  );
  const ids = [...accounts.keys()];

  for (const usage of await loadUsage(db, { contractId: { in: ids } }))
    accounts.get(usage.contractId)?.usage.push(usage);

  const billed = await db.$queryRaw<BilledRow[]>`
    SELECT line."contractId", line."chargeMonth" AS month, line."chargeKey" AS key,
      coalesce(document."correctsId", document.id) AS "invoiceId",
      sum(line.settles)::text AS settles, sum(line.net)::text AS net
    FROM "DocumentLine" line JOIN "Document" document ON document.id = line."documentId"
    WHERE line."contractId" = ANY(${ids}::int[]) AND line."chargeKey" IS NOT NULL
    GROUP BY 1, 2, 3, 4 ORDER BY 4, 2, min(line.position)`;
  for (const { contractId, settles, net, ...row } of billed) {
    accounts.get(contractId)?.billed.push({ ...row, settles: money(settles), net: money(net) });
  }
  return [...accounts.values()];
}
