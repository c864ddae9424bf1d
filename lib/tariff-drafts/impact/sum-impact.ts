import { groupBy } from '@/lib/collections/group-by';
import { money, sum, toAmount } from '@/lib/money/money';
import type { Text } from '@/lib/text/text';
import type { ContractOutcome, MonthCost } from './price-month';

/** Net. */
interface Side {
  fees: string;
  calls: string;
  parked: number;
}

export interface Sums {
  before: Side;
  after: Side;
  difference: string;
}

export interface ImpactRow extends Sums {
  subscriberId: number;
  /** Contracts that could not be on the draft, which the sums leave out. */
  obstacles: { contract: string; text: Text }[];
}

export interface ImpactTotals extends Sums {
  contracts: number;
  obstacles: number;
  /** Subscribers with a row. */
  rows: number;
  dearer: number;
  cheaper: number;
}

function sumsOf(outcomes: ContractOutcome[]): Sums {
  const priced = outcomes.filter((outcome) => 'before' in outcome);
  const side = (costs: MonthCost[]): Side => ({
    fees: toAmount(sum(costs.map(({ fees }) => fees))),
    calls: toAmount(sum(costs.map(({ calls }) => calls))),
    parked: costs.reduce((total, { parked }) => total + parked, 0),
  });
  const [before, after] = [side(priced.map((each) => each.before)), side(priced.map((each) => each.after))];
  const difference = money(after.fees).plus(after.calls).minus(before.fees).minus(before.calls);
  return { before, after, difference: toAmount(difference) };
}

/** A row for each subscriber whose bill differs: those with an obstacle first, then by the size of the difference. */
export function sumImpact(outcomes: ContractOutcome[]): { totals: ImpactTotals; rows: ImpactRow[] } {
  const rows = [...groupBy(outcomes, ({ history }) => history.subscriberId)]
    .map(([subscriberId, own]): ImpactRow => {
      const obstacles = own.flatMap((each) =>
        'obstacle' in each ? { contract: each.history.ref, text: each.obstacle } : [],
      );
      return { subscriberId, ...sumsOf(own), obstacles };
    })
    .filter(({ before, after, obstacles }) => obstacles.length > 0 || JSON.stringify(before) !== JSON.stringify(after))
    .sort(
      (a, b) => b.obstacles.length - a.obstacles.length || money(b.difference).abs().cmp(money(a.difference).abs()),
    );
  const totals = {
    ...sumsOf(outcomes),
    contracts: outcomes.length,
    obstacles: outcomes.filter((each) => 'obstacle' in each).length,
    rows: rows.length,
    dearer: rows.filter(({ difference }) => money(difference).gt(0)).length,
    cheaper: rows.filter(({ difference }) => money(difference).lt(0)).length,
  };
  return { totals, rows };
}
