import type { Context } from '@/lib/audit/context';
import { addDays, formatDate, type IsoDate } from '@/lib/calendar/dates';
import type { ContractHistory, NumberHolding } from '@/lib/contract-history/history';
import { changeContract, type ContractTarget } from '@/lib/contracts/change-contract';
import type { Db } from '@/lib/db/client';
import { toDbDate } from '@/lib/db/columns';
import { formatNumber } from '@/lib/numbering/normalise';
import { refuse } from '@/lib/text/refusal';
import { forgetStrays } from './inventory';
import { nameNumbers, type NumberBlock, numbersOf } from './number-block';

/** The contract's last holding of each number. */
export function lastHoldings(history: ContractHistory, numbers: string[]): NumberHolding[] {
  const inOrder = history.numbers.toSorted((a, b) => a.from.localeCompare(b.from));
  const last = new Map(inOrder.map((holding) => [holding.number, holding]));
  return numbers.map((number) => {
    const text = {
      en: `${formatNumber(number)} is not a number of contract ${history.ref}.`,
      pl: `Numer ${formatNumber(number)} nie należy do umowy ${history.ref}.`,
    };
    return last.get(number) ?? refuse('number-not-held', text, 'number');
  });
}

function requireReleasable({ number, from, until }: NumberHolding, lastDay: IsoDate, today: IsoDate): void {
  const shown = formatNumber(number);
  if (until !== null && until <= lastDay) {
    const text = {
      en: `${shown} is already released after ${until}.`,
      pl: `Numer ${shown} jest już zwolniony z końcem dnia ${formatDate(until)}.`,
    };
    refuse('number-released', text, 'lastDay');
  }
  if (from <= today && lastDay < addDays(from, -1)) {
    const eve = addDays(from, -1);
    const text = {
      en: `${shown} is held from ${from}. To undo its assignment altogether, give ${eve}.`,
      pl: `Numer ${shown} jest przydzielony od ${formatDate(from)}. Aby całkiem cofnąć przydział, podaj ${formatDate(eve)}.`,
    };
    refuse('before-assignment', text, 'lastDay');
  }
}

/** Releases some of a contract's numbers into quarantine. A last day before the first undoes the assignment. */
export function endHoldings(
  db: Db,
  context: Context,
  target: ContractTarget,
  release: NumberBlock & { lastDay: IsoDate },
): Promise<ContractHistory> {
  return changeContract(db, context, target, async (tx, history) => {
    const { lastDay } = release;
    const numbers = numbersOf(release);
    const holdings = lastHoldings(history, numbers);
    for (const holding of holdings) requireReleasable(holding, lastDay, context.clock.today());

    const [id, until] = [{ in: holdings.map((holding) => holding.id) }, toDbDate(lastDay)];
    const ports = { contractId: history.id, number: { in: numbers }, portOn: { gt: until } };
    if ((await tx.numberPort.count({ where: ports })) > 0) {
      const text = {
        en: 'The number is ported after that day. Choose a later day, or cancel the porting.',
        pl: 'Przeniesienie numeru przypada po tym dniu. Wybierz późniejszy dzień albo anuluj przeniesienie.',
      };
      refuse('number-being-ported', text, 'lastDay');
    }
    await tx.numberHolding.deleteMany({ where: { id, from: { gt: until } } });
    await forgetStrays(tx, numbers);
    const { count } = await tx.numberHolding.updateMany({ where: { id }, data: { until } });

    const { en, pl } = nameNumbers(numbers);
    const summary =
      count === 0
        ? { en: `Undid the assignment of ${en}`, pl: `Cofnięto przydział: ${pl}` }
        : { en: `Released ${en} after ${lastDay}`, pl: `Zwolniono ${pl} z końcem dnia ${formatDate(lastDay)}` };
    return { action: 'number.released', summary, since: lastDay, before: { holdings }, after: { lastDay } };
  });
}
