import { addDays, formatDate, type IsoDate } from '@/lib/calendar/dates';
import { priceOf } from '@/lib/charges/item-price';
import {
  type Agreement,
  agreementOn,
  type ContractHistory,
  termEndOf,
  variantOn,
} from '@/lib/contract-history/history';
import { formatMoney } from '@/lib/money/money';
import { planOf } from '@/lib/tariffs/find-in-tariff';
import { refuse } from '@/lib/text/refusal';

/** An annex replaces another of the same first day, so it is measured against what held the day before. */
export function agreementBefore(history: ContractHistory, from: IsoDate): Agreement {
  return agreementOn(history, addDays(from, -1));
}

export function firstDayOfAnnex({ start, agreements }: ContractHistory): IsoDate {
  const last = agreements.at(-1)?.from ?? start;
  return last > start ? last : addDays(start, 1);
}

export function checkAnnexDates(history: ContractHistory, signedOn: IsoDate, from: IsoDate): void {
  if (history.end !== null) {
    refuse('contract-ending', {
      en: `The contract ends on ${history.end}, so it takes no annex.`,
      pl: `Umowa kończy się ${formatDate(history.end)}, więc nie można zawrzeć do niej aneksu.`,
    });
  }
  const earliest = firstDayOfAnnex(history);
  if (from < earliest) {
    const text = {
      en: `An annex can take effect from ${earliest}: after service starts, and not before the last annex.`,
      pl: `Aneks może obowiązywać najwcześniej od ${formatDate(earliest)}: po uruchomieniu usługi i nie przed poprzednim aneksem.`,
    };
    refuse('annex-too-early', text, 'from');
  }
  const { signed } = agreementBefore(history, from);
  if (signedOn < signed) {
    const text = {
      en: `An annex cannot be signed before what it changes, on ${signed}.`,
      pl: `Aneks nie może być starszy od umowy, którą zmienia (${formatDate(signed)}).`,
    };
    refuse('annex-before-contract', text, 'signed');
  }
}

/** Else an annex would be a way out of the term without the charge for leaving. */
function checkTermIsServed(running: Agreement, annex: Agreement): void {
  const termEnd = termEndOf(running);
  if (termEnd === null || termEnd < annex.from || termEnd <= (termEndOf(annex) ?? '')) return;
  const text = {
    en: `The fixed term runs until ${termEnd}, and an annex cannot shorten it. Keep it, or choose one that ends later.`,
    pl: `Umowa wiąże do ${formatDate(termEnd)} i aneks nie może tego skrócić. Zachowaj ten okres albo wybierz kończący się później.`,
  };
  refuse('annex-shortens-term', text, 'term');
}

function checkDearerInPackage(history: ContractHistory, running: Agreement, annex: Agreement): void {
  const { tariff, planId } = running;
  const variant = variantOn({ ...history, agreements: [running] }, annex.from);
  if (!variant.inPackage || tariff.package?.planChange !== 'dearer-only' || annex.planId === planId) return;
  const feeOf = (agreement: Agreement) => {
    const { name, monthly } = planOf(agreement.tariff, agreement.planId);
    return priceOf(name, monthly, variant);
  };
  const fee = feeOf(running);
  if (annex.tariff.id === tariff.id && feeOf(annex).gt(fee)) return;
  const { name } = planOf(tariff, planId);
  const text = {
    en: `Inside ${tariff.package.name} a plan may change only to a dearer one of the same price list. ${name.en} costs ${formatMoney(fee, 'en')} net.`,
    pl: `W pakiecie ${tariff.package.name} plan można zmienić tylko na droższy z tego samego cennika. ${name.pl} kosztuje ${formatMoney(fee)} netto.`,
  };
  refuse('dearer-only', text, 'plan');
}

export function checkAnnexTerms(history: ContractHistory, annex: Agreement): void {
  const running = agreementBefore(history, annex.from);
  checkTermIsServed(running, annex);
  checkDearerInPackage(history, running, annex);

  const current = agreementOn(history, annex.from);
  const isSame = (['tariffVersionId', 'planId', 'access', 'group'] as const).every(
    (key) => current[key] === annex[key],
  );
  const termEnd = termEndOf(current);
  if (isSame && termEndOf(annex) === (termEnd !== null && termEnd >= annex.from ? termEnd : null)) {
    refuse(
      'annex-changes-nothing',
      { en: 'This annex would change nothing.', pl: 'Ten aneks niczego nie zmienia.' },
      'plan',
    );
  }
}
