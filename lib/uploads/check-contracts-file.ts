import type { Context } from '@/lib/audit/context';
import { firstDayOf, type IsoDate, monthOf } from '@/lib/calendar/dates';
import { type ContractsReport, importContracts } from '@/lib/contract-imports/import-contracts';
import { rehearse, type Transaction } from '@/lib/db/client';
import { fromDbDate, toDbDate } from '@/lib/db/columns';
import { lock } from '@/lib/db/locks';
import type { InputFile } from '@/lib/files/input-file';

export interface CheckedContracts extends ContractsReport {
  /** Begun before this month and billed by no other system, so their first invoice holds every month since. */
  backBilled?: { contracts: number; since: IsoDate };
}

/** What importing the file would do. Nothing is stored. */
export async function checkContractsFile(
  tx: Transaction,
  context: Context,
  file: InputFile,
): Promise<CheckedContracts> {
  // A rehearsal would not wait for it, and nobody is kept waiting here.
  await lock(tx, 'rating');
  const { _max: before } = await tx.contract.aggregate({ _max: { id: true } });
  const thisMonth = toDbDate(firstDayOf(monthOf(context.clock.today())));
  return rehearse(tx, async () => {
    const report = await importContracts(tx, context, file);
    const { _count: contracts, _min: first } = await tx.contract.aggregate({
      where: { id: { gt: before.id ?? 0 }, billedUntil: null, start: { lt: thisMonth } },
      _count: true,
      _min: { start: true },
    });
    return first.start ? { ...report, backBilled: { contracts, since: fromDbDate(first.start) } } : report;
  });
}
