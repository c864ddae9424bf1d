import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import { insertContracts } from '@/lib/contracts/insert-contracts';
import { insertRows } from '@/lib/db/bulk';
import type { Transaction } from '@/lib/db/client';
import { toDbDate } from '@/lib/db/columns';
import { dropReservations, stockedClasses } from '@/lib/numbers/inventory';
import { type TariffVersion, versionForPlan } from '@/lib/tariffs/tariff-versions';
import { historyOfRow } from './history-of-row';
import type { ContractRow } from './read-contracts-file';

export interface Storing {
  fileName: string;
  versions: TariffVersion[];
  /** Those that the file has added so far. */
  newSubscriberIds: Set<number>;
}

/** Gives every subscriber's id by reference. A new one's consent to e-invoices may stand on any of their rows. */
async function addSubscribers(tx: Transaction, rows: ContractRow[], newIds: Set<number>): Promise<Map<string, number>> {
  const details = new Map<string, ContractRow['details'] & Pick<ContractRow, 'eInvoiceConsent'> & { ref: string }>();
  for (const { subscriberRef: ref, ...row } of rows) {
    details.set(ref, {
      ...row.details,
      ref,
      eInvoiceConsent: row.eInvoiceConsent ?? details.get(ref)?.eInvoiceConsent ?? null,
    });
  }
  const query = { where: { ref: { in: [...details.keys()] } }, select: { id: true, ref: true } };
  for (const { id, ref } of await tx.subscriber.findMany(query)) {
    const consent = newIds.has(id) && details.get(ref)?.eInvoiceConsent;
    if (consent) await tx.subscriber.updateMany({ where: { id }, data: { eInvoiceConsent: toDbDate(consent) } });
    details.delete(ref);
  }
  await insertRows(tx, 'Subscriber', [...details.values()]);
  const subscribers = await tx.subscriber.findMany(query);
  for (const { id, ref } of subscribers) if (details.has(ref)) newIds.add(id);
  return new Map(subscribers.map(({ id, ref }) => [ref, id]));
}

/** Stores a batch of rows that have passed `checkContractRows`, and gives their contracts' ids. */
export async function storeContractRows(
  tx: Transaction,
  context: Context,
  { fileName, versions, newSubscriberIds }: Storing,
  rows: ContractRow[],
): Promise<number[]> {
  const today = context.clock.today();
  const subscriberIds = await addSubscribers(tx, rows, newSubscriberIds);
  const classes = await stockedClasses(
    tx,
    rows.flatMap(({ numbers }) => numbers),
  );
  const histories = rows.map((row) => ({
    ...historyOfRow(row, versionForPlan(versions, row.planId, row.signed) as TariffVersion, classes),
    subscriberId: subscriberIds.get(row.subscriberRef) as number,
  }));
  const contractIds = await insertContracts(tx, histories);
  await dropReservations(
    tx,
    rows.flatMap(({ numbers, end }) => ((end ?? today) >= today ? numbers : [])),
  );
  const events = histories.map(({ ref, subscriberId, start, end, agreements }, index) => ({
    action: 'contract.imported',
    after: { planId: agreements[0].planId, start, end },
    summary: {
      en: `Contract ${ref} imported from ${fileName}`,
      pl: `Umowa ${ref} zaimportowana z pliku ${fileName}`,
    },
    subscriberId,
    contractId: contractIds[index],
  }));
  await recordAudit(tx, context, events);
  return contractIds;
}
