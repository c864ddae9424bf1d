import type { Context } from '@/lib/audit/context';
import { formatDate, type IsoDate } from '@/lib/calendar/dates';
import type { ContractHistory, Quotes } from '@/lib/contract-history/history';
import { changeContract, type ContractTarget } from '@/lib/contracts/change-contract';
import { requireInService } from '@/lib/contracts/check-input';
import type { Db } from '@/lib/db/client';
import { formatNumber } from '@/lib/numbering/normalise';
import { classOfNumber } from '@/lib/numbering/number-class';
import type { NumberClass } from '@/lib/numbering/numbering-plan';
import { refuse } from '@/lib/text/refusal';
import { addHoldings } from './add-holdings';
import { isOpenTo, refuseNumbers } from './availability';
import { lockStock } from './inventory';
import { nameNumbers, type NumberBlock, numbersOf } from './number-block';
import { CLASS_NAMES } from './number-classes';

export interface NumberAssignment extends NumberBlock {
  /** By default the inventory's, or what the digits show. */
  class?: NumberClass;
  from: IsoDate;
  /** For each number, where the list prices it individually. */
  quotes?: Partial<Quotes>;
}

function classToSell(number: string, stocked: NumberClass | undefined, wanted: NumberClass | undefined): NumberClass {
  if ((stocked === 'gold' || stocked === 'silver') && wanted && wanted !== stocked) {
    const { en, pl } = CLASS_NAMES[stocked];
    const text = {
      en: `${formatNumber(number)} is a ${en} number and is sold as one. To charge less, add a promotion.`,
      pl: `${formatNumber(number)} to numer ${pl} i tak jest sprzedawany. Aby obniżyć opłatę, dodaj promocję.`,
    };
    refuse('class-fixed', text, 'class');
  }
  return wanted ?? stocked ?? classOfNumber(number);
}

/** Gives a contract a number, or a block of them, all or none. A number that the inventory lacks joins it. */
export function assignNumber(
  db: Db,
  context: Context,
  target: ContractTarget,
  assignment: NumberAssignment,
): Promise<ContractHistory> {
  return changeContract(db, context, target, async (tx, history) => {
    const { from, quotes } = assignment;
    const numbers = numbersOf(assignment);
    requireInService(history, from, 'from');
    const stock = await lockStock(tx, from, numbers);
    refuseNumbers(stock.filter((stocked) => !isOpenTo(history.subscriberId, stocked)));

    const classes = new Map(stock.map((stocked) => [stocked.number, stocked.class]));
    const holdings = numbers.map((number) => ({
      number,
      class: classToSell(number, classes.get(number), assignment.class),
    }));
    await addHoldings(tx, history, holdings, from, quotes);
    const { en, pl } = nameNumbers(numbers);
    return {
      action: 'number.assigned',
      summary: { en: `Assigned ${en} from ${from}`, pl: `Przydzielono ${pl} od ${formatDate(from)}` },
      since: from,
      after: { holdings, from, ...quotes },
    };
  });
}
