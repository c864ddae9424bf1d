import type { Context } from '@/lib/audit/context';
import { formatMonth, type IsoDate, type Month } from '@/lib/calendar/dates';
import { frozenMonths, refuseFrozen } from '@/lib/calls/frozen-months';
import { priceOf } from '@/lib/charges/item-price';
import { agreementOn, type ContractHistory, variantOn } from '@/lib/contract-history/history';
import { loadHistories, loadHistory } from '@/lib/contract-history/load-histories';
import { type Db, inTransaction } from '@/lib/db/client';
import { lock } from '@/lib/db/locks';
import type { Money } from '@/lib/money/money';
import { vatPercentOn, withVat } from '@/lib/money/vat';
import { refuse } from '@/lib/text/refusal';
import { chargeServiceByRole, serviceWithRole } from './add-purchase';

export interface ItemisedFee {
  contractId: number;
  contract: string;
  month: Month;
  gross: Money;
  isCharged: boolean;
}

function feeOf(history: ContractHistory, today: IsoDate, month: Month): ItemisedFee | null {
  const service = serviceWithRole(agreementOn(history, today).tariff, 'itemised-bill');
  if (!service || service.price === 'quoted') return null;
  const net = priceOf(service.name, service.price, variantOn(history, today));
  const isCharged = history.purchases.some(
    ({ serviceId, detail }) => serviceId === service.id && detail === formatMonth(month),
  );
  return {
    contractId: history.id,
    contract: history.ref,
    month,
    gross: withVat(net, 'net', vatPercentOn(today)).gross,
    isCharged,
  };
}

/** For each month with calls of each contract whose price list charges for an itemised bill on request. */
export async function listItemisedFees(db: Db, today: IsoDate, subscriberId: number): Promise<ItemisedFee[]> {
  const where = { contract: { subscriberId }, month: { notIn: await frozenMonths(db) } };
  const usage = await db.usageMonth.findMany({ where, omit: { summary: true } });
  return (await loadHistories(db, { subscriberId })).flatMap((history) =>
    usage.flatMap(({ contractId, month }) => (contractId === history.id && feeOf(history, today, month)) || []),
  );
}

/** Once for a contract and month; the next invoice takes it. Downloading the bill charges nothing. */
export function chargeItemisedFee(
  db: Db,
  context: Context,
  { contractId, month }: { contractId: number; month: Month },
): Promise<void> {
  return inTransaction(db, async (tx) => {
    await lock(tx, 'rating');
    await refuseFrozen(tx, [month]);
    const fee = feeOf(await loadHistory(tx, { id: contractId }), context.clock.today(), month);
    if (!fee) refuse('no-fee', { en: 'Its price list has no such fee.', pl: 'Cennik tej umowy nie ma takiej opłaty.' });
    if (fee.isCharged) {
      refuse('fee-charged', {
        en: 'The fee for that month has been charged already.',
        pl: 'Opłatę za ten miesiąc już doliczono.',
      });
    }
    await chargeServiceByRole(tx, context, contractId, 'itemised-bill', formatMonth(month));
  });
}
