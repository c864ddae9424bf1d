import type { Context } from '@/lib/audit/context';
import { addDays, earlier, type IsoDate } from '@/lib/calendar/dates';
import type { ContractHistory, NumberHolding } from '@/lib/contract-history/history';
import { changeContract, type ContractTarget } from '@/lib/contracts/change-contract';
import type { Db, Transaction } from '@/lib/db/client';
import { fromDbDate, toDbDate } from '@/lib/db/columns';
import type { NumberPort } from '@/lib/db/generated/client';
import { refuse } from '@/lib/text/refusal';
import { lastHoldings } from './end-holdings';
import { forgetStrays } from './inventory';
import { nameNumbers, type NumberBlock, numbersOf } from './number-block';

/** A porting can fail on its day, and that may come to light a little later. */
const DAYS_OF_GRACE = 7;

export function canCancelPorting(portOn: IsoDate, today: IsoDate): boolean {
  return today <= addDays(portOn, DAYS_OF_GRACE);
}

async function undo(tx: Transaction, { end }: ContractHistory, holding: NumberHolding, port: NumberPort) {
  const { id, number } = holding;
  await tx.numberPort.delete({ where: { id: port.id } });
  if (port.direction === 'in') {
    await tx.numberHolding.delete({ where: { id } });
    return forgetStrays(tx, [number]);
  }
  const heldUntil = fromDbDate(port.heldUntil);
  await tx.numberHolding.update({
    where: { id },
    data: { until: toDbDate(heldUntil ? earlier(heldUntil, end) : end) },
  });
  await tx.inventoryNumber.update({ where: { number }, data: { portedOutOn: null } });
}

/** Puts the numbers back as they were before their latest porting. */
export function cancelPorting(
  db: Db,
  context: Context,
  target: ContractTarget,
  block: NumberBlock,
): Promise<ContractHistory> {
  return changeContract(db, context, target, async (tx, history) => {
    const numbers = numbersOf(block);
    const today = context.clock.today();
    const ports = await tx.numberPort.findMany({ where: { number: { in: numbers } }, orderBy: { id: 'asc' } });
    const latest = new Map(ports.map((port) => [port.number, port]));
    let since = today;
    for (const holding of lastHoldings(history, numbers)) {
      const port = latest.get(holding.number);
      const portOn = port?.contractId === history.id ? fromDbDate(port.portOn) : null;
      if (!port || !portOn || portOn < holding.from || !canCancelPorting(portOn, today)) {
        refuse('porting-final', {
          en: `Only a number's latest porting can be cancelled, and at most ${DAYS_OF_GRACE} days after its day.`,
          pl: `Anulować można tylko ostatnie przeniesienie numeru, najpóźniej ${DAYS_OF_GRACE} dni po jego terminie.`,
        });
      }
      await undo(tx, history, holding, port);
      since = earlier(since, portOn);
    }
    const { en, pl } = nameNumbers(numbers);
    const summary = { en: `Cancelled the porting of ${en}`, pl: `Anulowano przeniesienie: ${pl}` };
    return { action: 'number.porting-cancelled', summary, since, before: { ports: [...latest.values()] } };
  });
}
