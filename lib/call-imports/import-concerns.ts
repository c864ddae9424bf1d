import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import { type Db, inTransaction } from '@/lib/db/client';
import { type CallImport, Prisma } from '@/lib/db/generated/client';

/** Imports that wait for a person: what went wrong in a watched folder, and what must be imported again. */
export const NEEDING_ATTENTION = {
  OR: [{ isUnseen: true, status: 'failed' }, { isUnseen: true, rejected: { gt: 0 } }, { lostDuplicates: true }],
} satisfies Prisma.CallImportWhereInput;

export function needsAttention(row: Pick<CallImport, 'isUnseen' | 'status' | 'rejected' | 'lostDuplicates'>): boolean {
  return row.lostDuplicates || (row.isUnseen && (row.status === 'failed' || row.rejected > 0));
}

export function countImportsWaiting(db: Db): Promise<number> {
  return db.callImport.count({ where: NEEDING_ATTENTION });
}

export function countUnreadableFolders(db: Db): Promise<number> {
  return db.callSource.count({ where: { folderProblem: { not: Prisma.DbNull } } });
}

/** Takes an import off the home page. */
export function dismissImport(db: Db, context: Context, id: number): Promise<void> {
  return inTransaction(db, async (tx) => {
    const dismissed = await tx.callImport.updateManyAndReturn({
      where: { id, ...NEEDING_ATTENTION },
      data: { isUnseen: false, lostDuplicates: false },
    });
    const events = dismissed.map(({ fileName }) => ({
      action: 'calls.import-dismissed',
      summary: {
        en: `Marked the import of ${fileName} as dealt with`,
        pl: `Oznaczono import pliku ${fileName} jako załatwiony`,
      },
      after: { importId: id },
    }));
    await recordAudit(tx, context, events);
  });
}
