import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import { type Db, inTransaction } from '@/lib/db/client';
import { refuse } from '@/lib/text/refusal';
import { LIMIT_NAMES } from './limit-wording';

/** Takes the alert off the list of what waits. Its block, if any, stays. */
export function reviewAlert(db: Db, context: Context, id: number): Promise<void> {
  return inTransaction(db, async (tx) => {
    const [alert] = await tx.limitAlert.updateManyAndReturn({
      where: { id, reviewedAt: null },
      data: { reviewedAt: context.clock.now(), reviewedBy: context.actor.name },
      include: { contract: true },
    });
    if (!alert) {
      refuse('alert-reviewed', { en: 'This alert no longer waits for review.', pl: 'Ten alert już sprawdzono.' });
    }
    const { en, pl } = LIMIT_NAMES[alert.kind];
    await recordAudit(tx, context, {
      action: 'limit.reviewed',
      summary: { en: `Alert reviewed: ${en}`, pl: `Sprawdzono alert: ${pl}` },
      before: { reviewed: false },
      after: { reviewed: true },
      subscriberId: alert.contract.subscriberId,
      contractId: alert.contractId,
    });
  });
}
