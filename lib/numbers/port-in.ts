import type { Context } from '@/lib/audit/context';
import { formatDate } from '@/lib/calendar/dates';
import { agreementOn, type ContractHistory } from '@/lib/contract-history/history';
import { changeContract, type ContractTarget } from '@/lib/contracts/change-contract';
import { requireInService } from '@/lib/contracts/check-input';
import type { Db } from '@/lib/db/client';
import { toDbDate } from '@/lib/db/columns';
import { classOfNumber } from '@/lib/numbering/number-class';
import type { NumberClass } from '@/lib/numbering/numbering-plan';
import { requireText } from '@/lib/text/require-text';
import { addHoldings } from './add-holdings';
import { refuseNumbers } from './availability';
import { lockStock, type StockedNumber } from './inventory';
import { nameNumbers, numbersOf } from './number-block';
import { type Porting, requirePortable, requireSameNetworkKind } from './porting-rules';

const isElsewhere = ({ state }: StockedNumber) => state === 'ported_out' || state === 'returned';

/** Porting changes the class of a virtual number only; any other is as good as one of our own. */
function portedClass(number: string, wanted: NumberClass | undefined): NumberClass {
  return wanted === 'virtual' ? 'ported' : (wanted ?? classOfNumber(number));
}

/** Porting is free; the number's own fees run from the day of porting. */
export function portIn(
  db: Db,
  context: Context,
  target: ContractTarget,
  porting: Porting & { class?: NumberClass },
): Promise<ContractHistory> {
  return changeContract(db, context, target, async (tx, history) => {
    const { portOn, area } = porting;
    const operator = requireText(porting.operator, 'operator');
    const numbers = numbersOf(porting);
    requireInService(history, portOn, 'portOn');
    for (const number of numbers) {
      requirePortable(number, area);
      requireSameNetworkKind(number, agreementOn(history, portOn).tariff);
    }
    refuseNumbers((await lockStock(tx, portOn, numbers)).filter((stocked) => !isElsewhere(stocked)));

    const holdings = numbers.map((number) => ({ number, class: portedClass(number, porting.class) }));
    await tx.inventoryNumber.createMany({
      data: holdings.map((holding) => ({ ...holding, borrowed: true })),
      skipDuplicates: true,
    });
    await addHoldings(tx, history, holdings, portOn);
    const port = { direction: 'in', operator, contractId: history.id, portOn: toDbDate(portOn) } as const;
    await tx.numberPort.createMany({ data: numbers.map((number) => ({ ...port, number })) });

    const { en, pl } = nameNumbers(numbers);
    const summary = {
      en: `Porting ${en} in from ${operator} on ${portOn}`,
      pl: `Przeniesienie z sieci ${operator} w dniu ${formatDate(portOn)}: ${pl}`,
    };
    return { action: 'number.ported-in', summary, since: portOn, after: { holdings, operator, portOn } };
  });
}
