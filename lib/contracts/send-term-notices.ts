import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import { formatDate, type IsoDate } from '@/lib/calendar/dates';
import { loadHistory } from '@/lib/contract-history/load-histories';
import { type Db, inTransaction } from '@/lib/db/client';
import { fromDbDate, toDbDate } from '@/lib/db/columns';
import { sendLetter } from '@/lib/delivery/send-letter';
import { requireSeller } from '@/lib/settings/seller';
import { joined } from '@/lib/text/text';
import { findEndingTerms, findTermAnniversaries } from './ending-terms';
import { findOffers } from './find-offers';
import { termNoticeText, yearlyAdviceText } from './term-notice-text';

/** The law asks for 30 days; the rest is for printing and the post. */
const NOTICE_DAYS = 45;

async function dueNotices(db: Db, today: IsoDate, subscriberId?: number) {
  const ending = await findEndingTerms(db, today, NOTICE_DAYS, subscriberId);
  const yearly = await findTermAnniversaries(db, today, NOTICE_DAYS, subscriberId);
  return [...ending, ...yearly]
    .filter(({ isNoticed }) => !isNoticed)
    .map((notice) => ({ ...notice, isYearly: yearly.includes(notice) }));
}

export async function subscribersToNotify(db: Db, today: IsoDate): Promise<number[]> {
  return [...new Set((await dueNotices(db, today)).map(({ subscriberId }) => subscriberId))];
}

/** Warns of each term that is about to end, once, and repeats the best offers each year after it. Gives the number of letters. */
export function sendTermNotices(db: Db, context: Context, subscriberId: number): Promise<number> {
  const today = context.clock.today();
  return inTransaction(db, async (tx) => {
    let sent = 0;
    for (const { contractId, termEnd, isYearly } of await dueNotices(tx, today, subscriberId)) {
      // The row is claimed first, so that of two runs at once only one writes.
      const key = { contractId, termEnd: toDbDate(termEnd) };
      const data = { ...key, sentOn: toDbDate(today), byPost: false };
      if ((await tx.termNotice.createMany({ data, skipDuplicates: true })).count === 0) continue;

      const history = await loadHistory(tx, { id: contractId });
      const offers = await findOffers(tx, today, history.subscriberKind);
      const seller = await requireSeller(tx);
      const letter = isYearly
        ? yearlyAdviceText(history, today, offers, seller)
        : termNoticeText(history, termEnd, offers, seller);
      const { by } = await sendLetter(tx, context, { subscriberId, ...letter });
      if (by === 'post') await tx.termNotice.updateMany({ where: key, data: { byPost: true } });
      const what = isYearly
        ? { en: 'Yearly advice on the best offers', pl: 'Coroczna informacja o najkorzystniejszych ofertach' }
        : {
            en: `Notice that the fixed term ends on ${termEnd}`,
            pl: `Zawiadomienie o końcu okresu umowy ${formatDate(termEnd)}`,
          };
      const summary = joined([
        what,
        by === 'post' ? { en: 'by post', pl: 'listem' } : { en: 'by e-mail', pl: 'e-mailem' },
      ]);
      await recordAudit(tx, context, {
        action: 'contract.term-noticed',
        summary,
        subscriberId,
        contractId,
        after: letter,
      });
      sent++;
    }
    return sent;
  });
}

export async function findTermNotice(
  db: Db,
  contractId: number,
  termEnd: IsoDate,
): Promise<{ sentOn: IsoDate; byPost: boolean } | null> {
  const notice = await db.termNotice.findFirst({ where: { contractId, termEnd: toDbDate(termEnd) } });
  return notice && { sentOn: fromDbDate(notice.sentOn), byPost: notice.byPost };
}
