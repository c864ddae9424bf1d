import { formatDate, type IsoDate } from '@/lib/calendar/dates';
import { present } from '@/lib/collections/present';
import { agreementOn, type ContractHistory, heldOn, termEndOf, variantOn } from '@/lib/contract-history/history';
import { serviceWithRole } from '@/lib/contracts/add-purchase';
import type { Loan } from '@/lib/contracts/device-loans';
import { includedIn, LONGEST_LAWFUL_TERM } from '@/lib/contracts/offers';
import { promotionText } from '@/lib/contracts/promotions';
import { monthsText, periodText } from '@/lib/contracts/wording';
import { BASIS_NAMES, formatMoney } from '@/lib/money/money';
import { formatNumber } from '@/lib/numbering/normalise';
import { planOf } from '@/lib/tariffs/find-in-tariff';
import type { ContractSummary } from './contract-summary';

// The sentences of a contract summary. Each follows from the price list's data.

export function serviceFacts(history: ContractHistory, from: IsoDate, loans: Loan[]): ContractSummary['service'] {
  const { tariff, planId, access, group } = agreementOn(history, from);
  const plan = planOf(tariff, planId);
  const facts = {
    Plan: plan.name.pl,
    Cennik: `${tariff.name.pl}, obowiązujący od ${formatDate(tariff.validFrom)}`,
    Łącze: tariff.access.find(({ id }) => id === access)?.name.pl,
    'Grupa klientów': tariff.groups.find(({ id }) => id === group)?.name.pl,
    Pakiet: variantOn(history, from).inPackage ? tariff.package?.name : undefined,
    'W abonamencie': includedIn(tariff, plan)
      .map(({ pl }) => pl)
      .join('; '),
    Numery: heldOn(history.numbers, from)
      .map(({ number }) => formatNumber(number))
      .join(', '),
    Wypożyczono: loans
      .filter(({ outcome }) => !outcome)
      .map(({ device }) => device)
      .join('; '),
  };
  return Object.entries(facts).flatMap(([label, value]) => (value ? [{ label, value }] : []));
}

export function priceNotes(history: ContractHistory, from: IsoDate, loans: Loan[]): string[] {
  const { tariff } = agreementOn(history, from);
  const guarantee = variantOn(history, from).inPackage && heldOn(history.guarantees, from)[0];
  const penalty = loans.some(({ outcome }) => !outcome) && serviceWithRole(tariff, 'loan-penalty');
  return present([
    ...history.promotions
      .filter(({ until }) => until === null || until >= from)
      .map((each) => `Promocja „${each.name}” ${periodText(each).pl}. ${promotionText(history, each).pl}.`),
    guarantee &&
      `Ceny w pakiecie ${tariff.package?.name} obowiązują, dopóki trwają jednocześnie umowa na czas określony i gwarancja ceny energii (${periodText(guarantee).pl}). Od dnia rozwiązania umowy na energię obowiązują ceny poza pakietem.`,
    penalty && `Wypożyczone urządzenie pozostaje własnością operatora. Cennik przewiduje opłatę „${penalty.name.pl}”.`,
    `Połączenia spoza pakietów minut są płatne według cennika. Okresem rozliczeniowym jest miesiąc kalendarzowy: opłaty miesięczne płaci się z góry, połączenia z dołu, w terminie ${tariff.rules.fees.paymentDays} dni.`,
  ]);
}

function earlyEndNote(history: ContractHistory, from: IsoDate): string {
  const { tariff, planId, termMonths } = agreementOn(history, from);
  const rule = tariff.rules.termination;
  const opening = 'Za rozwiązanie umowy przed końcem tego okresu przez abonenta albo z jego winy';
  switch (rule.kind) {
    case 'none':
      return `${opening} operator nie pobiera opłaty.`;
    case 'flat':
      return `${opening} należy się ${formatMoney(rule.net)} netto.`;
    case 'relief':
      return `${opening} należy się zwrot ulgi, pomniejszonej proporcjonalnie o dni, które upłynęły.`;
    case 'per-month-left': {
      const amounts = rule.amounts
        .filter(({ plan, term }) => plan === planId && term === termMonths)
        .map(({ amount, inPackage }) => {
          const where =
            inPackage === undefined ? '' : inPackage ? ` w pakiecie ${tariff.package?.name}` : ' poza pakietem';
          return `${formatMoney(amount)} ${BASIS_NAMES[rule.basis].pl}${where}`;
        });
      return `${opening} należy się, za każdy pełny pozostały miesiąc, ${amounts.join(' albo ')}.`;
    }
  }
}

export function termNotes(
  history: ContractHistory,
  from: IsoDate,
  keepsTerm: boolean,
  acceptedBy: string | null,
): string[] {
  const agreement = agreementOn(history, from);
  const { termMonths, tariff } = agreement;
  const termEnd = termEndOf(agreement);
  const notice = `Okres wypowiedzenia: ${monthsText(tariff.rules.noticeMonths).pl}.`;
  if (termMonths === null || termEnd === null) {
    return [`Umowa jest zawarta na czas nieokreślony, a jej rozwiązanie jest bezpłatne. ${notice}`];
  }
  const term = `${monthsText(termMonths).pl}, do ${formatDate(termEnd)}`;
  return present([
    keepsTerm ? `Aneks nie zmienia okresu umowy: ${term}.` : `Umowa jest zawarta na czas określony: ${term}.`,
    `Potem trwa na czas nieokreślony, po cenach dla takiej umowy; operator uprzedzi o tym co najmniej 30 dni wcześniej. ${notice}`,
    earlyEndNote(history, from),
    tariff.rules.termination.kind !== 'none' &&
      'Opłata ta nie przekroczy granicy, którą wyznacza Prawo komunikacji elektronicznej.',
    acceptedBy && `Okres dłuższy niż ustawowe ${monthsText(LONGEST_LAWFUL_TERM).pl} zaakceptował(a): ${acceptedBy}.`,
  ]);
}
