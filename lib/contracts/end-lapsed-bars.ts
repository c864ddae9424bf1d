import { addDays, covers } from '@/lib/calendar/dates';
import { barringAddonOn } from '@/lib/contract-history/barring';
import { changeDays, type ContractHistory } from '@/lib/contract-history/history';
import { loadHistory } from '@/lib/contract-history/load-histories';
import type { Transaction } from '@/lib/db/client';
import { toDbDate } from '@/lib/db/columns';

/** A bar on chosen numbers ends with the add-on that pays for it. Gives the history as it then stands. */
export async function endLapsedBars(tx: Transaction, history: ContractHistory): Promise<ContractHistory> {
  const lapsed = history.restrictions
    .filter(({ kind }) => kind === 'destination_barred')
    .flatMap((bar) => {
      const on = changeDays(history).find((day) => covers(bar, day) && !barringAddonOn(history, 'chosen', day));
      return on === undefined ? [] : [{ ...bar, on }];
    });
  for (const { id, from, on } of lapsed) {
    if (on === from) await tx.restriction.delete({ where: { id } });
    else await tx.restriction.update({ where: { id }, data: { until: toDbDate(addDays(on, -1)) } });
  }
  return lapsed.length > 0 ? loadHistory(tx, { id: history.id }) : history;
}
