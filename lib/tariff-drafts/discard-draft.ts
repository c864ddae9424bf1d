import type { Context } from '@/lib/audit/context';
import { type Db, inTransaction } from '@/lib/db/client';
import { auditDraft, lockDraft, refuseIfChanged } from './draft';

export function discardDraft(
  db: Db,
  context: Context,
  { draftId, seen }: { draftId: number; seen: string },
): Promise<void> {
  return inTransaction(db, async (tx) => {
    const draft = await lockDraft(tx, draftId);
    refuseIfChanged(draft, seen, draft.checksum);
    await tx.tariffDraft.deleteMany({ where: { id: draftId } });
    await auditDraft(tx, context, 'tariff.draft-discarded', draft.name, { what: { pl: 'usunięty', en: 'discarded' } });
  });
}
