import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import { firstDayOf } from '@/lib/calendar/dates';
import { rerateCalls } from '@/lib/calls/rerate-calls';
import { type Db, inTransaction } from '@/lib/db/client';
import { lock } from '@/lib/db/locks';
import { endOccasionsOver } from '@/lib/limits/end-occasions';
import { planUndo, type UndoPlan } from './plan-undo';

const NOTHING = { rows: 0, imported: 0, duplicates: 0, skipped: 0, rejected: 0, unrated: 0 };
const NEEDS_NOBODY = { isUnseen: false, lostDuplicates: false };

/** Removes an import's calls and rates their contracts' months afresh, so that its file can be imported again. */
export function undoImport(db: Db, context: Context, importId: number): Promise<UndoPlan> {
  return inTransaction(db, async (tx) => {
    await lock(tx, 'rating');
    // Keeps a bill run from invoicing the calls between the check and their removal.
    await lock(tx, 'documents');
    const plan = await planUndo(tx, importId);
    const { fileName, calls, contractIds, months, repeatedBy } = plan;
    const before = await tx.callImport.findUniqueOrThrow({
      where: { id: importId },
      select: { rows: true, imported: true, duplicates: true, skipped: true, rejected: true },
    });

    await tx.call.deleteMany({ where: { importId, month: { in: months } } });
    await tx.importRow.deleteMany({ where: { importId } });
    await tx.callImport.update({
      where: { id: importId },
      data: { ...NOTHING, ...NEEDS_NOBODY, undoStatus: 'done', undoneBy: context.actor.name, undoneCalls: calls },
    });
    await tx.callImport.updateMany({
      where: { id: { in: repeatedBy.map(({ id }) => id) } },
      data: { lostDuplicates: true },
    });
    const [since] = months.toSorted();
    if (since) await rerateCalls(tx, contractIds, firstDayOf(since));
    const contracts = await tx.contract.findMany({
      where: { id: { in: contractIds } },
      select: { subscriberId: true },
    });
    await endOccasionsOver(tx, context, [...new Set(contracts.map(({ subscriberId }) => subscriberId))]);

    await recordAudit(tx, context, {
      action: 'calls.import-undone',
      summary: {
        en: `Undid the import of ${fileName}; calls removed: ${calls}`,
        pl: `Cofnięto import pliku ${fileName}; usunięte połączenia: ${calls}`,
      },
      before: { importId, ...before },
      after: { importId, imported: 0 },
    });
    return plan;
  });
}
