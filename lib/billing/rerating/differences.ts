import { type IsoDate, type Month, monthOf, shiftMonth } from '@/lib/calendar/dates';
import { type Account, unbilled } from '@/lib/charges/unbilled';
import { usageCharges } from '@/lib/charges/usage-charges';
import { groupBy } from '@/lib/collections/group-by';
import { type Money, money, sum, toAmount, ZERO } from '@/lib/money/money';
import { type Problem, problemsOf, Refusal } from '@/lib/text/refusal';

/** Where one contract stands, net. */
export interface Position {
  contract: string;
  subscriberId: number;
  calls: Money;
  parked: number;
  /** What next month's run would invoice and correct; or why it could not. */
  unbilled: { due: Money; overcharged: Money } | Problem[];
}

/** For one subscriber. Amounts are net. */
export interface Difference {
  subscriberId: number;
  callsBefore: string;
  callsAfter: string;
  parkedBefore: number;
  parkedAfter: number;
  /** The change in what is owed, fees included. */
  net: string;
  /** The part of it that changes invoices already issued. */
  corrected: string;
}

function unbilledSums(account: Account, today: IsoDate): Position['unbilled'] {
  try {
    const { due, overcharged } = unbilled(account, shiftMonth(monthOf(today), 1));
    return { due: sum(due.map(({ net }) => net)), overcharged: sum(overcharged.map(({ net }) => net)) };
  } catch (error) {
    return problemsOf(error);
  }
}

export function positionOf(account: Account, since: Month, today: IsoDate): Position {
  const { history } = account;
  const usage = account.usage.filter(({ month }) => month >= since);
  return {
    contract: history.ref,
    subscriberId: history.subscriberId,
    calls: sum(usage.flatMap(({ month, summary }) => usageCharges(history, month, summary)).map(({ net }) => net)),
    parked: usage.reduce((total, { summary }) => total + summary.unrated, 0),
    unbilled: unbilledSums(account, today),
  };
}

/** A contract that could not be billed before shows only its calls; one that can no longer be billed is refused. */
function changeOf(before: Position, after: Position): { net: Money; corrected: Money } {
  if (Array.isArray(before.unbilled)) return { net: after.calls.minus(before.calls), corrected: ZERO };
  if (Array.isArray(after.unbilled))
    throw new Refusal(after.unbilled.map((each) => ({ ...each, place: after.contract })));
  const corrected = before.unbilled.overcharged.minus(after.unbilled.overcharged);
  return { net: after.unbilled.due.minus(before.unbilled.due).plus(corrected), corrected };
}

/** Both lists hold the same contracts in the same order. The largest difference comes first. */
export function differencesOf(before: Position[], after: Position[]): Difference[] {
  const changes = before.map((was, index) => {
    const is = after[index] ?? was;
    return { was, is, ...changeOf(was, is) };
  });
  return [...groupBy(changes, ({ was }) => was.subscriberId)]
    .map(([subscriberId, contracts]) => ({
      subscriberId,
      callsBefore: toAmount(sum(contracts.map(({ was }) => was.calls))),
      callsAfter: toAmount(sum(contracts.map(({ is }) => is.calls))),
      parkedBefore: contracts.reduce((total, { was }) => total + was.parked, 0),
      parkedAfter: contracts.reduce((total, { is }) => total + is.parked, 0),
      net: toAmount(sum(contracts.map(({ net }) => net))),
      corrected: toAmount(sum(contracts.map(({ corrected }) => corrected))),
    }))
    .filter(
      (each) =>
        each.callsBefore !== each.callsAfter ||
        each.parkedBefore !== each.parkedAfter ||
        each.net !== '0.00' ||
        each.corrected !== '0.00',
    )
    .sort((a, b) => money(b.net).abs().cmp(money(a.net).abs()) || a.subscriberId - b.subscriberId);
}
