import { addDays, addMonths, countDays, type IsoDate, later } from '@/lib/calendar/dates';
import { agreementOn, type ContractHistory, heldOn, termEndOf, variantOn } from '@/lib/contract-history/history';
import { type Basis, formatMoney, type Money, money, roundToGrosz, sum, ZERO } from '@/lib/money/money';
import { vatPercentOn, withVat } from '@/lib/money/vat';
import { inBoth, type Text } from '@/lib/text/text';
import { monthlyFeeOn } from './positions';
import { reliefOn } from './relief';

/** Prawo komunikacji elektronicznej, art. 304, caps the charge for contracts signed from this day. */
const CAP_IN_FORCE = '2024-11-10';

export interface WorkingLine {
  text: Text;
  amount: Money | null;
}

export interface TerminationQuote {
  amount: Money;
  basis: Basis;
  termEnd: IsoDate | null;
  daysLeft: number;
  monthsLeft: number;
  /** The price list's figure and the legal cap, both in `basis`. */
  byList: Money;
  cap: Money | null;
  applied: 'list' | 'cap';
  working: WorkingLine[];
}

interface TimeLeft {
  from: IsoDate;
  termEnd: IsoDate;
  days: number;
  months: number;
}

function timeLeft(from: IsoDate, termEnd: IsoDate): TimeLeft {
  let months = 0;
  while (addMonths(from, months + 1) <= addDays(termEnd, 1)) months++;
  return { from, termEnd, days: countDays(from, termEnd), months };
}

type Figure = { amount: Money; working: WorkingLine[] };

const nothing = (text: Text): Figure => ({ amount: ZERO, working: [{ text, amount: null }] });
const figure = (amount: Money, text: Text, before: WorkingLine[] = []): Figure => ({
  amount,
  working: [...before, { text, amount }],
});

function reliefLeft(history: ContractHistory, on: IsoDate, left: TimeLeft, onlyDevices: boolean): Figure {
  const parts = reliefOn(history, on).filter(({ kind }) => !onlyDevices || kind === 'device');
  const relief = sum(parts.map(({ amount }) => amount));
  const termDays = countDays(agreementOn(history, on).signed, left.termEnd);
  const text = {
    en: `Relief left: ${formatMoney(relief, 'en')} × ${left.days} days left / ${termDays} days in the term`,
    pl: `Niewykorzystana ulga: ${formatMoney(relief)} × pozostałe dni (${left.days}) / dni okresu (${termDays})`,
  };
  const lines = parts.map(({ name, amount }) => ({
    text: { en: `Relief: ${name.en}`, pl: `Ulga: ${name.pl}` },
    amount,
  }));
  return figure(roundToGrosz(relief.times(left.days).div(termDays)), text, lines);
}

function byPriceList(history: ContractHistory, on: IsoDate, left: TimeLeft): Figure {
  const { tariff, planId, termMonths } = agreementOn(history, on);
  const rule = tariff.rules.termination;
  if (history.subscriberKind === 'consumer' && on < history.start) {
    const waived = nothing({
      en: 'A consumer who leaves before service starts owes nothing, except for a device',
      pl: 'Konsument, który rezygnuje przed rozpoczęciem usługi, nie płaci nic poza ulgą na urządzenie',
    });
    const devices = reliefLeft(history, on, left, true);
    return devices.amount.isZero() ? waived : { ...devices, working: [...waived.working, ...devices.working] };
  }
  switch (rule.kind) {
    case 'none':
      return nothing({
        en: 'The price list has no charge for leaving early',
        pl: 'Cennik nie przewiduje opłaty za wcześniejsze rozwiązanie',
      });
    case 'flat':
      return figure(money(rule.net), { en: "The price list's flat charge", pl: 'Stała opłata z cennika' });
    case 'relief':
      return reliefLeft(history, on, left, false);
    case 'per-month-left': {
      const { inPackage } = variantOn(history, on);
      const row = rule.amounts.find(
        (each) => each.plan === planId && each.term === termMonths && (each.inPackage ?? inPackage) === inPackage,
      );
      if (!row) throw new Error(`${tariff.id} has no termination amount for ${planId}, ${termMonths} months.`);
      const text = inBoth((locale) => {
        const where = { en: inPackage ? 'in' : 'outside', pl: inPackage ? 'w pakiecie' : 'poza pakietem' }[locale];
        const months =
          locale === 'pl' ? `Pozostałe pełne miesiące (${left.months})` : `${left.months} whole months left`;
        return `${months} × ${formatMoney(row.amount, locale)}${tariff.package ? `, ${where} ${tariff.package.name}` : ''}`;
      });
      return figure(money(row.amount).times(left.months), text);
    }
  }
}

/** The contract as it would run on, with all that it holds on a day and nothing suspended. */
function runningOn(history: ContractHistory, day: IsoDate): ContractHistory {
  const kept = <Held extends { from: IsoDate; until: IsoDate | null }>(entries: Held[]) =>
    heldOn(entries, day).map((entry) => ({ ...entry, until: null }));
  return {
    ...history,
    agreements: [agreementOn(history, day)],
    addons: kept(history.addons),
    numbers: kept(history.numbers),
    senderIds: kept(history.senderIds),
    restrictions: [],
  };
}

function feesLeft(history: ContractHistory, on: IsoDate, left: TimeLeft, basis: Basis): Figure {
  const running = runningOn(history, later(on, history.start));
  const feeOfMonth = (index: number) => monthlyFeeOn(running, later(addMonths(left.from, index), history.start));
  const days = countDays(addMonths(left.from, left.months), left.termEnd);
  const wholeMonths = Array.from({ length: left.months }, (_, index) => feeOfMonth(index));
  const net = roundToGrosz(sum(wholeMonths).plus(feeOfMonth(left.months).times(days).div(30)));
  return figure(withVat(net, 'net', vatPercentOn(on))[basis], {
    en: `Legal cap: the monthly fees left, for ${left.months} whole months and ${days} days`,
    pl: `Limit ustawowy: opłaty miesięczne do końca okresu (pełne miesiące: ${left.months}, dni: ${days})`,
  });
}

/** What leaving costs when `on` is the last day of service. */
export function quoteTermination(history: ContractHistory, on: IsoDate): TerminationQuote {
  const agreement = agreementOn(history, on);
  const rule = agreement.tariff.rules.termination;
  const basis = rule.kind === 'per-month-left' ? rule.basis : 'net';
  const termEnd = termEndOf(agreement);
  if (termEnd === null || on >= termEnd) {
    const { working } = nothing({
      en: 'No fixed term is left, so leaving is free',
      pl: 'Umowa nie jest już związana okresem, więc rozwiązanie jest bezpłatne',
    });
    return {
      amount: ZERO,
      basis,
      termEnd,
      daysLeft: 0,
      monthsLeft: 0,
      byList: ZERO,
      cap: null,
      applied: 'list',
      working,
    };
  }

  const left = timeLeft(later(addDays(on, 1), agreement.signed), termEnd);
  const list = byPriceList(history, on, left);
  const cap = agreement.signed >= CAP_IN_FORCE ? feesLeft(history, on, left, basis) : null;
  const lower = cap?.amount.lt(list.amount) ? cap : list;
  return {
    amount: lower.amount,
    basis,
    termEnd,
    daysLeft: left.days,
    monthsLeft: left.months,
    byList: list.amount,
    cap: cap?.amount ?? null,
    applied: lower === cap ? 'cap' : 'list',
    working: [...list.working, ...(cap?.working ?? [])],
  };
}
