import type { Context } from '@/lib/audit/context';
import { formatDate, type IsoDate } from '@/lib/calendar/dates';
import type { Transaction } from '@/lib/db/client';
import { toDbDate } from '@/lib/db/columns';
import type { DunningNoticeKind } from '@/lib/db/generated/enums';
import { lock } from '@/lib/db/locks';
import { sendLetter } from '@/lib/delivery/send-letter';
import { buyerOf } from '@/lib/documents/draft';
import { formatMoney, type Money, toAmount } from '@/lib/money/money';
import { requireSeller } from '@/lib/settings/seller';
import { loadAccountsToPay } from '@/lib/settings/virtual-accounts';
import { requireSubscriber } from '@/lib/subscribers/find-subscriber';
import { formatAccount } from '@/lib/subscribers/identifiers';
import { totalOf } from './account';
import type { Standing } from './load-standings';
import { NOTICE_NAMES, numbersToCite, paragraphsOf } from './notice-wording';
import { type NoticeContent, renderNoticePdf } from './render-notice-pdf';
import { deadlineOf, PERIOD_AFTER } from './rules';
import { getRules } from './settings';

export interface IssuedNotice {
  id: number;
  number: string;
  amount: Money;
  deadline: IsoDate | null;
}

async function takeNumber(tx: Transaction, today: IsoDate): Promise<string> {
  await lock(tx, 'documents');
  const year = today.slice(0, 4);
  const issuedOn = { gte: toDbDate(`${year}-01-01`), lte: toDbDate(`${year}-12-31`) };
  return `W/${year}/${String((await tx.dunningNotice.count({ where: { issuedOn } })) + 1).padStart(5, '0')}`;
}

async function timeToPay(tx: Transaction, kind: DunningNoticeKind, today: IsoDate, hasEmail: boolean) {
  if (kind === 'collection' || kind === 'statement') return null;
  const rules = await getRules(tx);
  const days = rules[PERIOD_AFTER[kind]];
  return { days, deadline: deadlineOf(today, hasEmail ? 'email' : 'post', days, rules) };
}

function letterText(notice: NoticeContent): string {
  const listed = notice.arrears
    .filter(({ claimed }) => claimed.gt(0))
    .map(({ number, dueOn, claimed }) => `${number}, termin ${formatDate(dueOn)}: ${formatMoney(claimed)}`);
  const transfer = `Rachunek do wpłaty: ${formatAccount(notice.account)}\nTytuł przelewu: ${numbersToCite(notice.arrears).join(', ')}`;
  const payment = listed.length > 0 ? [listed.join('\n'), transfer] : [];
  return [...paragraphsOf(notice), ...payment, notice.seller.name].join('\n\n');
}

/** Lists all that is overdue today, keeps the PDF, and puts it in the outbox. */
export async function issueNotice(
  tx: Transaction,
  context: Context,
  kind: DunningNoticeKind,
  { subscriberId, arrears, contracts }: Standing,
): Promise<IssuedNotice> {
  const today = context.clock.today();
  const seller = await requireSeller(tx);
  const subscriber = await requireSubscriber(tx, subscriberId);
  const content: NoticeContent = {
    kind,
    number: await takeNumber(tx, today),
    issuedOn: today,
    seller,
    buyer: buyerOf(subscriber),
    account: (await loadAccountsToPay(tx, seller.account))(subscriberId),
    arrears,
    amount: totalOf(arrears, 'claimed'),
    time: await timeToPay(tx, kind, today, Boolean(subscriber.email)),
    contracts: contracts.map(({ ref }) => ref),
  };
  const { number, amount } = content;
  const deadline = content.time?.deadline ?? null;
  const pdf = new Uint8Array(await renderNoticePdf(content));
  const subject = `${NOTICE_NAMES[kind].pl} nr ${number}`;
  const { id: mailId } = await sendLetter(tx, context, { subscriberId, subject, text: letterText(content), pdf });
  const dates = { issuedOn: toDbDate(today), deadline: toDbDate(deadline) };
  const { id } = await tx.dunningNotice.create({
    data: { kind, number, subscriberId, amount: toAmount(amount), pdf, mailId, ...dates },
    select: { id: true },
  });
  return { id, number, amount, deadline };
}
