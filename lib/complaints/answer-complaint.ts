import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import { formatDate } from '@/lib/calendar/dates';
import { type Db, inTransaction } from '@/lib/db/client';
import { toDbDate } from '@/lib/db/columns';
import type { ComplaintOutcome } from '@/lib/db/generated/enums';
import { formatMoney, type Money, toAmount, ZERO } from '@/lib/money/money';
import { refuse } from '@/lib/text/refusal';
import { inBoth, type Text } from '@/lib/text/text';
import { ANSWER_DAYS, type Complaint, complaintOn, STATE_NAMES } from './complaint';
import { sendAnswer, type SentLetter } from './complaint-letters';
import { lockComplaint } from './lock-complaint';
import { refundItemisedFees } from './refund-itemised-fees';

export interface ComplaintAnswer {
  complaintId: number;
  outcome: ComplaintOutcome;
  /** The reasons, as the subscriber will read them. */
  answer: string;
  /** Gross. By default all that is disputed when the complaint is upheld, and otherwise nothing. */
  awarded?: Money | null;
}

/** What is wrong with the sum, given the outcome. More than was disputed may be awarded, as compensation. */
function awardFlaw({ disputed }: Complaint, outcome: ComplaintOutcome, awarded: Money): Text | null {
  const { en, pl } = inBoth((locale) => formatMoney(disputed, locale));
  if (awarded.lt(0)) return { en: 'The amount cannot be negative.', pl: 'Kwota nie może być ujemna.' };
  if (outcome === 'upheld') {
    if (awarded.gte(disputed)) return null;
    return {
      en: `Upheld in full means at least the disputed ${en}.`,
      pl: `Uznanie w całości oznacza co najmniej kwotę sporną: ${pl}.`,
    };
  }
  if (outcome === 'partly_upheld') {
    if (disputed.isZero() || (awarded.gt(0) && awarded.lt(disputed))) return null;
    return {
      en: `Upheld in part means more than nothing and less than the disputed ${en}.`,
      pl: `Uznanie w części oznacza kwotę większą od zera i mniejszą od spornej (${pl}).`,
    };
  }
  if (awarded.isZero()) return null;
  return {
    en: 'Money is awarded only when a complaint is upheld.',
    pl: 'Kwotę przyznaje się tylko przy uznaniu reklamacji.',
  };
}

function requireAnswerable({ number, state, answeredOn, answerBy }: Complaint, outcome: ComplaintOutcome): void {
  if (answeredOn !== null) {
    refuse('complaint-answered', {
      en: `Complaint ${number} was answered on ${answeredOn}. Reload the page to see the answer.`,
      pl: `Na reklamację ${number} odpowiedziano ${formatDate(answeredOn)}. Odśwież stronę, aby zobaczyć odpowiedź.`,
    });
  }
  if (state === 'deemed_accepted' && outcome !== 'upheld') {
    const text = {
      en: `The ${ANSWER_DAYS} days ran out on ${answerBy}, so by law the complaint is accepted and can only be upheld.`,
      pl: `Termin ${ANSWER_DAYS} dni minął ${formatDate(answerBy)}, więc reklamację uważa się za uwzględnioną i można ją tylko uznać.`,
    };
    refuse('complaint-deemed-accepted', text, 'outcome');
  }
}

/** Ends the procedure and writes to the subscriber. An answer is never changed. */
export function answerComplaint(db: Db, context: Context, input: ComplaintAnswer): Promise<SentLetter> {
  return inTransaction(db, async (tx) => {
    const { complaintId, outcome } = input;
    const [today, answer] = [context.clock.today(), input.answer.trim()];
    const complaint = await lockComplaint(tx, today, complaintId);
    requireAnswerable(complaint, outcome);
    if (answer === '') refuse('answer-missing', { en: 'Give the reasons.', pl: 'Podaj uzasadnienie.' }, 'answer');
    const awarded = input.awarded ?? (outcome === 'upheld' ? complaint.disputed : ZERO);
    const flaw = awardFlaw(complaint, outcome, awarded);
    if (flaw) refuse('award-mismatch', flaw, 'awarded');

    const decided = { outcome, awarded: toAmount(awarded) };
    const row = await tx.complaint.update({
      where: { id: complaintId },
      data: { ...decided, answer, answeredOn: toDbDate(today) },
    });
    const summary = inBoth((locale) => {
      const parts = [STATE_NAMES[outcome][locale].toLowerCase(), awarded.gt(0) && formatMoney(awarded, locale)];
      return `${locale === 'pl' ? 'Reklamacja' : 'Complaint'} ${row.number}: ${parts.filter(Boolean).join(', ')}`;
    });
    const { subscriberId } = row;
    await recordAudit(tx, context, {
      action: 'complaint.answered',
      summary,
      subscriberId,
      before: { outcome: complaint.state },
      after: decided,
    });
    const hasSucceeded = outcome === 'upheld' || outcome === 'partly_upheld';
    const itemised = hasSucceeded ? await refundItemisedFees(tx, context, complaint) : [];
    return sendAnswer(tx, context, complaintOn(row, today), outcome, itemised);
  });
}
