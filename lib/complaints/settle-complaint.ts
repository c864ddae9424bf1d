import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import { type Db, inTransaction } from '@/lib/db/client';
import { toDbDate } from '@/lib/db/columns';
import { formatMoney, type Money, money } from '@/lib/money/money';
import { refuse } from '@/lib/text/refusal';
import type { Complaint } from './complaint';
import { lockComplaint } from './lock-complaint';

export interface Settlement {
  complaintId: number;
  correctionId?: number | null;
  /** How it was settled, when not, or not wholly, by that correction. */
  note?: string | null;
}

/** Corrections in the subscriber's favour, issued since the complaint came in, that settle no other. */
export async function listRedresses(
  db: Db,
  { subscriberId, receivedOn }: Complaint,
): Promise<{ id: number; number: string; credited: Money }[]> {
  const corrections = await db.document.findMany({
    where: {
      subscriberId,
      kind: 'correction',
      gross: { lt: 0 },
      issuedOn: { gte: toDbDate(receivedOn) },
      redresses: { none: {} },
    },
    select: { id: true, number: true, gross: true },
    orderBy: { id: 'desc' },
  });
  return corrections.map(({ id, number, gross }) => ({ id, number, credited: money(gross).neg() }));
}

/** Records that what was awarded has been credited or paid, so that it no longer counts as disputed. */
export function settleComplaint(db: Db, context: Context, { complaintId, correctionId, note }: Settlement) {
  return inTransaction(db, async (tx) => {
    const today = context.clock.today();
    const complaint = await lockComplaint(tx, today, complaintId);
    const { number, awarded, subscriberId } = complaint;
    if (complaint.refundBy === null) {
      refuse('nothing-to-settle', {
        en: `Nothing is left to settle on complaint ${number}.`,
        pl: `W reklamacji ${number} nie ma nic do rozliczenia.`,
      });
    }
    const correction = (await listRedresses(tx, complaint)).find(({ id }) => id === correctionId);
    if (correctionId && !correction) {
      const text = {
        en: 'Choose a correction that credits this subscriber, was issued since the complaint and settles no other.',
        pl: 'Wybierz korektę na korzyść tego abonenta, wystawioną po wpływie reklamacji i nieprzypisaną do innej.',
      };
      refuse('correction-unfit', text, 'correctionId');
    }
    if (!note && !correction?.credited.gte(awarded)) {
      const text = {
        en: `No correction covers the ${formatMoney(awarded, 'en')} awarded, so say how it was settled.`,
        pl: `Korekta nie pokrywa przyznanej kwoty ${formatMoney(awarded)}, więc opisz, jak ją rozliczono.`,
      };
      refuse('settlement-unexplained', text, 'note');
    }
    await tx.complaint.update({ where: { id: complaintId }, data: { settledOn: toDbDate(today), correctionId } });
    const how = [correction?.number, note].filter(Boolean).join('; ');
    const summary = { en: `Complaint ${number} settled: ${how}`, pl: `Rozliczono reklamację ${number}: ${how}` };
    await recordAudit(tx, context, {
      action: 'complaint.settled',
      summary,
      subscriberId,
      after: { settledOn: today, correctionId },
    });
  });
}
