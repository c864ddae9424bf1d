import type { Context } from '@/lib/audit/context';
import { addDays, earlier, formatDate, type IsoDate } from '@/lib/calendar/dates';
import type { ContractHistory, NumberHolding } from '@/lib/contract-history/history';
import { changeContract, type ContractTarget } from '@/lib/contracts/change-contract';
import type { Db } from '@/lib/db/client';
import { toDbDate } from '@/lib/db/columns';
import { formatNumber } from '@/lib/numbering/normalise';
import { refuse } from '@/lib/text/refusal';
import { requireText } from '@/lib/text/require-text';
import { refuseNumbers } from './availability';
import { lastHoldings } from './end-holdings';
import { lockStock } from './inventory';
import { nameNumbers, numbersOf } from './number-block';
import { type Porting, portingRightEnd, requirePortable } from './porting-rules';

function requireRightToPort({ number, from, until }: NumberHolding, portOn: IsoDate, today: IsoDate): void {
  const shown = formatNumber(number);
  if (portOn <= from) {
    const text = {
      en: `${shown} is held from ${from}; choose a later day.`,
      pl: `Numer ${shown} jest przydzielony od ${formatDate(from)}; wybierz późniejszy dzień.`,
    };
    refuse('before-assignment', text, 'portOn');
  }
  const rightEnd = until && portingRightEnd(until);
  if (rightEnd && earlier(today, portOn) > rightEnd) {
    const text = {
      en: `The right to port ${shown} lasted a month after its last day of service, until ${rightEnd}.`,
      pl: `Prawo do przeniesienia numeru ${shown} trwało miesiąc po ostatnim dniu usługi, do ${formatDate(rightEnd)}.`,
    };
    refuse('porting-right-expired', text, 'portOn');
  }
}

/** The numbers leave on that day, with no quarantine and no fee. The contract itself runs until it is terminated. */
export function portOut(db: Db, context: Context, target: ContractTarget, porting: Porting): Promise<ContractHistory> {
  return changeContract(db, context, target, async (tx, history) => {
    const { portOn, area } = porting;
    const operator = requireText(porting.operator, 'operator');
    const numbers = numbersOf(porting);
    const holdings = lastHoldings(history, numbers);
    for (const holding of holdings) {
      requirePortable(holding.number, area);
      requireRightToPort(holding, portOn, context.clock.today());
    }
    const stock = await lockStock(tx, portOn, numbers);
    refuseNumbers(stock.filter(({ contractId }) => contractId !== null && contractId !== history.id));
    const gone = holdings.map(({ number, from }) => ({ number, portedOutOn: { gt: toDbDate(from) } }));
    if ((await tx.inventoryNumber.count({ where: { OR: gone } })) > 0) {
      const text = {
        en: 'This number is already being ported out. To change the day, cancel that porting first.',
        pl: 'Ten numer jest już przenoszony do innego operatora. Aby zmienić dzień, najpierw anuluj tamto przeniesienie.',
      };
      refuse('number-ported-out', text, 'number');
    }

    const lastDay = addDays(portOn, -1);
    const running = holdings.filter(({ until }) => until === null || until > lastDay).map(({ id }) => id);
    await tx.numberHolding.updateMany({ where: { id: { in: running } }, data: { until: toDbDate(lastDay) } });
    await tx.inventoryNumber.updateMany({
      where: { number: { in: numbers } },
      data: { portedOutOn: toDbDate(portOn) },
    });
    const port = { direction: 'out', operator, contractId: history.id, portOn: toDbDate(portOn) } as const;
    await tx.numberPort.createMany({
      data: holdings.map(({ number, until }) => ({ ...port, number, heldUntil: toDbDate(until) })),
    });

    const { en, pl } = nameNumbers(numbers);
    const summary = {
      en: `Porting ${en} out to ${operator} on ${portOn}`,
      pl: `Przeniesienie do sieci ${operator} w dniu ${formatDate(portOn)}: ${pl}`,
    };
    return { action: 'number.ported-out', summary, since: lastDay, before: { holdings }, after: { operator, portOn } };
  });
}
