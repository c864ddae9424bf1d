import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import { type Db, inTransaction } from '@/lib/db/client';
import { toDbDate } from '@/lib/db/columns';
import { refuse } from '@/lib/text/refusal';
import { sendAcknowledgement, type SentLetter } from './complaint-letters';
import { lockComplaint } from './lock-complaint';

export function acknowledgeComplaint(db: Db, context: Context, complaintId: number): Promise<SentLetter> {
  return inTransaction(db, async (tx) => {
    const today = context.clock.today();
    const complaint = await lockComplaint(tx, today, complaintId);
    const { number, subscriberId } = complaint;
    if (complaint.acknowledgeBy === null) {
      refuse('complaint-acknowledged', {
        en: `Complaint ${number} has been acknowledged already, or its procedure has ended.`,
        pl: `Przyjęcie reklamacji ${number} już potwierdzono albo postępowanie się zakończyło.`,
      });
    }
    await tx.complaint.update({ where: { id: complaintId }, data: { acknowledgedOn: toDbDate(today) } });
    const summary = { en: `Complaint ${number} acknowledged`, pl: `Potwierdzono przyjęcie reklamacji ${number}` };
    await recordAudit(tx, context, {
      action: 'complaint.acknowledged',
      summary,
      subscriberId,
      after: { acknowledgedOn: today },
    });
    return sendAcknowledgement(tx, context, complaint);
  });
}
