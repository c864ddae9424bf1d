import { addDays, formatDate, type IsoDate } from '@/lib/calendar/dates';
import { priceOf } from '@/lib/charges/item-price';
import { agreementOn, type ContractHistory, heldOn } from '@/lib/contract-history/history';
import { letterText, type Paragraph } from '@/lib/delivery/letter-text';
import type { Party } from '@/lib/documents/document';
import { formatMoney } from '@/lib/money/money';
import { vatPercentOn, withVat } from '@/lib/money/vat';
import { planOf } from '@/lib/tariffs/find-in-tariff';
import { bundleText, LONGEST_LAWFUL_TERM, type Offer } from './offers';
import { quoteMonthlyFee } from './quote-contract';
import { monthsText, termText } from './wording';

/** The subscriber's own plan on every fixed term, and each other plan of the list at its lowest fee; cheapest first. */
function bestOffers(history: ContractHistory, offers: Offer[], day: IsoDate): string[] {
  const { tariff, planId, access, group } = agreementOn(history, day);
  const offer = offers.find(({ id }) => id === tariff.id);
  if (!offer) return [];
  const isGuaranteed = offer.package !== undefined && heldOn(history.guarantees, day).length > 0;
  const terms = offer.terms.filter((term) => term === 'indefinite' || term <= LONGEST_LAWFUL_TERM);
  return offer.plans
    .flatMap((plan) => {
      const priced = terms
        .map((term) => {
          const inPackage = isGuaranteed && term !== 'indefinite';
          return { plan, term, inPackage, net: priceOf(plan.name, plan.monthly, { term, access, group, inPackage }) };
        })
        .sort((one, other) => one.net.comparedTo(other.net));
      return plan.id === planId ? priced.filter(({ term }) => term !== 'indefinite') : priced.slice(0, 1);
    })
    .sort((one, other) => one.net.comparedTo(other.net))
    .map(({ plan, term, inPackage, net }) => {
      const what = [plan.name, ...bundleText(plan), termText(term)].map(({ pl }) => pl).join(', ');
      const { gross } = withVat(net, 'net', vatPercentOn(day));
      return `– ${what}${inPackage ? `, w pakiecie ${offer.package?.name}` : ''}: ${formatMoney(gross)} z VAT (${formatMoney(net)} netto)`;
    });
}

function feeOn(history: ContractHistory, day: IsoDate): string {
  return formatMoney(quoteMonthlyFee({ ...history, restrictions: [] }, day).gross);
}

/** Prawo komunikacji elektronicznej, art. 302: how to leave, and the best prices on offer. */
function choicesOn(history: ContractHistory, offers: Offer[], day: IsoDate): Paragraph[] {
  const best = bestOffers(history, offers, day);
  return [
    'Umowę na czas nieokreślony można wypowiedzieć w każdej chwili, płacąc tylko za usługi w okresie wypowiedzenia ' +
      `(${monthsText(agreementOn(history, day).tariff.rules.noticeMonths).pl}).`,
    best.length > 0 && ['Nasze najkorzystniejsze oferty (abonament miesięczny, bez dodatków):', ...best].join('\n'),
    'Aby przedłużyć umowę, zmienić plan albo złożyć wypowiedzenie, prosimy o kontakt.',
  ];
}

export function termNoticeText(history: ContractHistory, termEnd: IsoDate, offers: Offer[], seller: Party) {
  const next = addDays(termEnd, 1);
  const { tariff, planId } = agreementOn(history, termEnd);
  const [now, then] = [feeOn(history, termEnd), feeOn(history, next)];
  const opening =
    `${formatDate(termEnd)} upływa okres, na który zawarto umowę ${history.ref} (${planOf(tariff, planId).name.pl}). ` +
    `Od ${formatDate(next)} umowa będzie trwać na czas nieokreślony, a opłata miesięczna ` +
    (now === then ? `pozostanie bez zmian: ${now} z VAT.` : `wyniesie ${then} z VAT zamiast ${now}.`);
  return {
    subject: `Umowa ${history.ref}: okres umowy kończy się ${formatDate(termEnd)}`,
    text: letterText(seller, [opening, ...choicesOn(history, offers, next)]),
  };
}

export function yearlyAdviceText(history: ContractHistory, today: IsoDate, offers: Offer[], seller: Party) {
  const { tariff, planId } = agreementOn(history, today);
  const opening =
    `raz w roku informujemy o naszych najkorzystniejszych ofertach. Umowa ${history.ref} ` +
    `(${planOf(tariff, planId).name.pl}) trwa na czas nieokreślony, a opłata miesięczna wynosi ${feeOn(history, today)} z VAT.`;
  return {
    subject: `Umowa ${history.ref}: coroczna informacja o ofertach`,
    text: letterText(seller, [opening, ...choicesOn(history, offers, today)]),
  };
}
