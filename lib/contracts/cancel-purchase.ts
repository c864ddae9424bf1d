import type { Context } from '@/lib/audit/context';
import { formatDate } from '@/lib/calendar/dates';
import type { ContractHistory } from '@/lib/contract-history/history';
import type { Db } from '@/lib/db/client';
import { purchaseName } from './add-purchase';
import { changeContract, type ContractTarget } from './change-contract';
import { entryOf } from './check-input';

/** If an invoice already holds it, the next bill run issues a correction. */
export function cancelPurchase(
  db: Db,
  context: Context,
  target: ContractTarget,
  { purchaseId, reason }: { purchaseId: number; reason: string },
): Promise<ContractHistory> {
  return changeContract(db, context, target, async (tx, history) => {
    const purchase = entryOf(history.purchases, purchaseId);
    await tx.purchase.update({ where: { id: purchase.id }, data: { cancelled: true } });
    const name = purchaseName(history, purchase);
    return {
      action: 'contract.purchase-cancelled',
      summary: {
        en: `Cancelled the item of ${purchase.date}: ${name.en} (${reason})`,
        pl: `Anulowano pozycję z ${formatDate(purchase.date)}: ${name.pl} (${reason})`,
      },
      before: purchase,
      after: { reason },
      since: purchase.date,
    };
  });
}
