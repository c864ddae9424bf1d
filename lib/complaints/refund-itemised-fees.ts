import type { Context } from '@/lib/audit/context';
import { earlier, firstDayOf, formatMonth, lastDayOf, later, type Month, overlap } from '@/lib/calendar/dates';
import { agreementOn, type ContractHistory } from '@/lib/contract-history/history';
import { loadHistories } from '@/lib/contract-history/load-histories';
import { serviceWithRole } from '@/lib/contracts/add-purchase';
import { cancelPurchase } from '@/lib/contracts/cancel-purchase';
import { grantPromotion } from '@/lib/contracts/promotions';
import type { Transaction } from '@/lib/db/client';
import { STANDING_ITEMISED_BILL } from '@/lib/delivery/enclosures';
import { loadDocuments } from '@/lib/documents/load-documents';
import { itemisedMonthsOf } from '@/lib/itemised/itemised-bill';
import { money } from '@/lib/money/money';
import type { Complaint } from './complaint';

function orderedOnce(history: ContractHistory, month: Month) {
  return history.purchases.filter(
    ({ serviceId, date, detail }) =>
      serviceId === serviceWithRole(agreementOn(history, date).tariff, 'itemised-bill')?.id &&
      detail === formatMonth(month),
  );
}

/** The days of the month for which the monthly add-on is still charged. */
function standingDays({ addons, promotions, start, end }: ContractHistory, month: Month) {
  const days = { from: later(firstDayOf(month), start), until: earlier(lastDayOf(month), end) };
  const isFree = promotions.some(
    (each) => each.item === STANDING_ITEMISED_BILL && each.percentOff?.eq(100) && overlap(each, days),
  );
  const isHeld = addons.some((order) => order.addonId === STANDING_ITEMISED_BILL && overlap(order, days));
  return isHeld && !isFree && days.from <= days.until ? days : null;
}

/**
 * Prawo komunikacji elektronicznej, art. 378 ust. 6: a complaint that succeeds returns the fee for the itemised bill.
 * It is taken off the contract, so the next bill run corrects it or never bills it. Gives the months concerned.
 */
export async function refundItemisedFees(tx: Transaction, context: Context, complaint: Complaint): Promise<Month[]> {
  const { number, subscriberId, documentId } = complaint;
  const [disputed] = documentId ? await loadDocuments(tx, { id: documentId }) : [];
  if (!disputed) return [];
  const reason = `uznana reklamacja ${number}`;
  const refunded = new Set<Month>();
  for (const history of await loadHistories(tx, { subscriberId, id: { in: disputed.contracts.map(({ id }) => id) } })) {
    const target = { contractId: history.id };
    for (const month of itemisedMonthsOf(disputed)) {
      for (const { id: purchaseId } of orderedOnce(history, month)) {
        await cancelPurchase(tx, context, target, { purchaseId, reason });
        refunded.add(month);
      }
      const days = standingDays(history, month);
      if (!days) continue;
      const free = { name: reason, item: STANDING_ITEMISED_BILL, net: null, percentOff: money('100') };
      await grantPromotion(tx, context, target, { ...free, ...days });
      refunded.add(month);
    }
  }
  return [...refunded].sort();
}
