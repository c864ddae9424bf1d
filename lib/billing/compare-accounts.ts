import { addDays, type IsoDate, later, type Month, monthOf, type Period } from '@/lib/calendar/dates';
import type { Charge } from '@/lib/charges/charge';
import { chargesUpTo } from '@/lib/charges/charges';
import { monthlyFeeOn } from '@/lib/charges/positions';
import type { Account } from '@/lib/charges/unbilled';
import { usageCharges } from '@/lib/charges/usage-charges';
import { changeDays, type ContractHistory, isInService } from '@/lib/contract-history/history';
import { type Money, sum, ZERO } from '@/lib/money/money';
import { inBoth, type Text } from '@/lib/text/text';

/** Both figures are net. */
interface Change {
  contract: string;
  before: Money;
  after: Money;
}

export type ChargeChange = Change & { month: Month; description: Text };
export type FeeChange = Change & Period;

function owedBy(account: Account | undefined, horizon: Month): Charge[] {
  if (!account) return [];
  const { history, usage, frozen } = account;
  return [
    ...chargesUpTo(history, horizon),
    ...usage.flatMap(({ month, summary }) => usageCharges(history, month, summary)),
  ].filter(({ month }) => !frozen?.has(month));
}

function paired(before: Account[], after: Account[]): [was: Account | undefined, is: Account][] {
  return after.map((account) => [before.find(({ history }) => history.id === account.history.id), account]);
}

function chargeChanges(was: Account | undefined, is: Account, nextMonth: Month): ChargeChange[] {
  const horizon = [is, was ?? is]
    .flatMap(({ history }) => [...changeDays(history), ...history.purchases.map(({ date }) => date)])
    .map(monthOf)
    .reduce(later, nextMonth);
  const groups = new Map<string, { month: Month; before: Charge[]; after: Charge[] }>();
  for (const [side, account] of [
    ['before', was],
    ['after', is],
  ] as const) {
    for (const charge of owedBy(account, horizon)) {
      const id = `${charge.month} ${charge.key}`;
      const group = groups.get(id) ?? { month: charge.month, before: [], after: [] };
      group[side].push(charge);
      groups.set(id, group);
    }
  }
  return [...groups.values()].map(({ month, before, after }) => ({
    contract: is.history.ref,
    month,
    description: inBoth((locale) =>
      (after.length > 0 ? after : before).map(({ description }) => description[locale]).join(' + '),
    ),
    before: sum(before.map(({ net }) => net)),
    after: sum(after.map(({ net }) => net)),
  }));
}

const differs = ({ before, after }: Change) => !before.eq(after);

/** The charges that differ, by month: up to `nextMonth`, or up to the first month that differs if that is later. */
export function compareCharges(before: Account[], after: Account[], nextMonth: Month): ChargeChange[] {
  const changes = paired(before, after)
    .flatMap(([was, is]) => chargeChanges(was, is, nextMonth))
    .filter(differs)
    .sort((a, b) => a.month.localeCompare(b.month));
  const lastShown = later(nextMonth, changes[0]?.month ?? null);
  return changes.filter(({ month }) => month <= lastShown);
}

function feeOn(history: ContractHistory | undefined, day: IsoDate): Money {
  return history && isInService(history, day) ? monthlyFeeOn(history, day) : ZERO;
}

/** The stretches of days over which a contract's fee for a whole month differs. */
export function compareMonthlyFees(before: Account[], after: Account[]): FeeChange[] {
  return paired(before, after).flatMap(([was, { history }]) => {
    const days = new Set([...changeDays(history), ...(was ? changeDays(was.history) : [])]);
    const stretches: FeeChange[] = [];
    for (const from of [...days].sort()) {
      const fees = { before: feeOn(was?.history, from), after: feeOn(history, from) };
      const last = stretches.at(-1);
      if (last?.before.eq(fees.before) && last.after.eq(fees.after)) continue;
      if (last) last.until = addDays(from, -1);
      stretches.push({ contract: history.ref, from, until: null, ...fees });
    }
    return stretches.filter(differs);
  });
}
