import { earlier, later, type Month } from '@/lib/calendar/dates';
import { groupBy } from '@/lib/collections/group-by';
import type { ContractHistory } from '@/lib/contract-history/history';
import { formatMoney, type Money, money, sum } from '@/lib/money/money';
import type { UsageSummary } from '@/lib/rating/usage-summary';
import type { Charge } from './charge';
import { chargesUpTo } from './charges';
import { usageCharges } from './usage-charges';

/** What one invoice, with its corrections, holds of one charge. */
export interface Billed {
  month: Month;
  key: string;
  invoiceId: number;
  settles: Money;
  /** Less than `settles` after a goodwill correction. */
  net: Money;
}

/** An amount that an invoice holds and the contract does not owe. Both figures are positive. */
export interface Overcharge extends Billed {
  /** What the invoice held of the charge before. */
  netBefore: Money;
}

export interface Account {
  history: ContractHistory;
  usage: { month: Month; summary: UsageSummary }[];
  billed: Billed[];
  /** Months that are settled for good: whatever the history now says of them, they are neither billed nor credited. */
  frozen?: ReadonlySet<Month>;
}

function groupByCharge<Entry extends { month: Month; key: string }>(entries: Entry[]): Map<string, Entry[]> {
  return groupBy(entries, ({ month, key }) => `${month} ${key}`);
}

/** The line that alone makes the difference, as when a user was added; else the difference in words. */
function topUp(owed: [Charge, ...Charge[]], total: Money, billed: Money): Charge {
  const net = total.minus(billed);
  const added = owed.length > 1 && owed.findLast((charge) => charge.net.eq(net));
  if (added) return added;
  const name = (locale: 'pl' | 'en') => owed.map(({ description }) => description[locale]).join(' + ');
  return {
    ...owed[0],
    description: {
      pl: `Dopłata: ${name('pl')} (należne ${formatMoney(total)}, zafakturowane ${formatMoney(billed)})`,
      en: `Top-up: ${name('en')} (owed ${formatMoney(total, 'en')}, invoiced ${formatMoney(billed, 'en')})`,
    },
    unit: 'szt.',
    quantity: money('1'),
    unitPrice: net,
    net,
    from: owed.map(({ from }) => from).reduce(earlier),
    until: owed.map(({ until }) => until).reduce(later),
  };
}

/** Takes the excess off the newest invoice first, and never returns more than an invoice still asks for. */
function* overcharges(billed: Billed[], excess: Money): Generator<Overcharge> {
  for (const entry of billed.toSorted((a, b) => b.invoiceId - a.invoiceId)) {
    const settles = excess.lt(entry.settles) ? excess : entry.settles;
    const net = settles.lt(entry.net) ? settles : entry.net;
    excess = excess.minus(settles);
    if (net.gt(0)) yield { ...entry, settles, net, netBefore: entry.net };
  }
}

/**
 * What is owed less what was billed, for the run of a month. Running twice, late calls, back-dated changes and
 * corrections all come down to this difference.
 */
export function unbilled(
  { history, usage, billed, frozen }: Account,
  month: Month,
): { due: Charge[]; overcharged: Overcharge[] } {
  const horizon = billed.map((entry) => entry.month).reduce(later, month);
  const owed = groupByCharge([
    ...chargesUpTo(history, horizon),
    ...usage.flatMap((each) => usageCharges(history, each.month, each.summary)),
  ]);
  const held = groupByCharge(billed);

  const due: Charge[] = [];
  const overcharged: Overcharge[] = [];
  for (const id of new Set([...owed.keys(), ...held.keys()])) {
    const [lines, entries] = [owed.get(id) ?? [], held.get(id) ?? []];
    if (frozen?.has((lines[0] ?? entries[0])?.month ?? month)) continue;
    const [total, settled] = [sum(lines.map(({ net }) => net)), sum(entries.map(({ settles }) => settles))];
    const [first, ...rest] = lines;
    if (total.lt(settled)) overcharged.push(...overcharges(entries, settled.minus(total)));
    else if (first && first.billFrom <= month && total.gt(settled)) {
      due.push(...(settled.isZero() ? lines : [topUp([first, ...rest], total, settled)]));
    }
  }
  return { due, overcharged };
}
