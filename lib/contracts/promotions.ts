import type { Context } from '@/lib/audit/context';
import { addDays, covers, formatDate, type IsoDate } from '@/lib/calendar/dates';
import { agreementOn, type ContractHistory, type Promotion } from '@/lib/contract-history/history';
import type { Db } from '@/lib/db/client';
import { toDbDate, toDbPeriod } from '@/lib/db/columns';
import { formatMoney } from '@/lib/money/money';
import { refuse } from '@/lib/text/refusal';
import { inBoth, type Text } from '@/lib/text/text';
import { changeContract, type ContractTarget } from './change-contract';
import { entryOf, requireInService, requirePrice } from './check-input';
import { promotableItems } from './offers';
import { periodText } from './wording';

export type PromotionTerms = Omit<Promotion, 'id'>;

function itemOf(history: ContractHistory, { item, from }: PromotionTerms): Text | undefined {
  const { tariff, access } = agreementOn(history, from);
  return promotableItems(tariff, access).find(({ id }) => id === item)?.name;
}

/** `Abonament: rabat 50%` */
export function promotionText(history: ContractHistory, promotion: PromotionTerms): Text {
  const { net, percentOff, item } = promotion;
  const percent = percentOff?.toFixed() ?? '';
  const price = net
    ? { en: `${formatMoney(net, 'en')} net`, pl: `${formatMoney(net)} netto` }
    : { en: `${percent}% off`, pl: `rabat ${percent.replace('.', ',')}%` };
  return inBoth((locale) => `${itemOf(history, promotion)?.[locale] ?? item}: ${price[locale]}`);
}

export function checkPromotion(history: ContractHistory, promotion: PromotionTerms): void {
  const { net, percentOff, from, until, item } = promotion;
  requireInService(history, from, 'from');
  requirePrice(net, 'net');
  if (!itemOf(history, promotion)) {
    const text = {
      en: "The contract's price list has no such fee on that day.",
      pl: 'Cennik tej umowy nie ma w tym dniu takiej opłaty.',
    };
    refuse('item-unknown', text, 'item');
  }
  if (!net === !percentOff) {
    const text = { en: 'Enter either a price or a discount.', pl: 'Wpisz albo cenę, albo rabat.' };
    refuse('price-or-discount', text, 'net');
  }
  if (percentOff && (percentOff.lte(0) || percentOff.gt(100))) {
    const text = {
      en: 'A discount is above 0% and at most 100%.',
      pl: 'Rabat musi być większy od 0% i nie większy niż 100%.',
    };
    refuse('discount-invalid', text, 'percentOff');
  }
  if (until !== null && until < from) {
    const text = { en: 'The last day is before the first.', pl: 'Ostatni dzień wypada przed pierwszym.' };
    refuse('ends-before-start', text, 'until');
  }
  if (item === 'activation' && !covers(promotion, history.start)) {
    const text = {
      en: `Activation is charged on ${history.start}, so the promotion must start that day.`,
      pl: `Aktywację nalicza się ${formatDate(history.start)}, więc promocja musi zacząć się tego dnia.`,
    };
    refuse('misses-activation', text, 'from');
  }
}

export function grantPromotion(
  db: Db,
  context: Context,
  target: ContractTarget,
  { name, item, net, percentOff, from, until }: PromotionTerms,
): Promise<ContractHistory> {
  const promotion = { name, item, net, percentOff, from, until };
  return changeContract(db, context, target, async (tx, history) => {
    checkPromotion(history, promotion);
    await tx.promotion.create({ data: { ...promotion, ...toDbPeriod(promotion), contractId: history.id } });
    const [what, when] = [promotionText(history, promotion), periodText(promotion)];
    return {
      action: 'contract.promotion-granted',
      summary: { en: `Promotion "${name}" ${when.en}. ${what.en}`, pl: `Promocja „${name}” ${when.pl}. ${what.pl}` },
      after: promotion,
      since: from,
    };
  });
}

/** A last day before its first takes the promotion back altogether. */
export function endPromotion(
  db: Db,
  context: Context,
  target: ContractTarget,
  { promotionId, lastDay }: { promotionId: number; lastDay: IsoDate },
): Promise<ContractHistory> {
  return changeContract(db, context, target, async (tx, history) => {
    const promotion = entryOf(history.promotions, promotionId);
    const { id, name, from, until } = promotion;
    if (until !== null && until <= lastDay) {
      const text = {
        en: `The promotion ends on ${until} already.`,
        pl: `Ta promocja i tak kończy się ${formatDate(until)}.`,
      };
      refuse('ended-already', text, 'lastDay');
    }
    if (lastDay < from) {
      await tx.promotion.delete({ where: { id } });
      const summary = { en: `Promotion "${name}" taken back`, pl: `Wycofano promocję „${name}”` };
      return { action: 'contract.promotion-withdrawn', summary, before: promotion, since: from };
    }
    await tx.promotion.update({ where: { id }, data: { until: toDbDate(lastDay) } });
    return {
      action: 'contract.promotion-ended',
      summary: {
        en: `Promotion "${name}" ends on ${lastDay}`,
        pl: `Promocja „${name}” kończy się ${formatDate(lastDay)}`,
      },
      before: promotion,
      after: { ...promotion, until: lastDay },
      since: addDays(lastDay, 1),
    };
  });
}
