import type { Context } from '@/lib/audit/context';
import { formatMonth, type IsoDate, type Month } from '@/lib/calendar/dates';
import { frozenMonths, refuseFrozen } from '@/lib/calls/frozen-months';
import { listItemisedFees } from '@/lib/contracts/itemised-fee';
import type { Db } from '@/lib/db/client';
import { type ItemisedBill, listItemisedMonths, loadItemisedBill } from '@/lib/itemised/itemised-bill';
import { type Money, ZERO } from '@/lib/money/money';
import { fileRequest } from '@/lib/requests/file-request';
import { refuse } from '@/lib/text/refusal';
import { findOwnHistory, type OwnContract, refuseNotFound } from './own';

/** Newest first, less those whose calls retention has removed. */
export async function listOwnItemisedMonths(db: Db, subscriberId: number): Promise<Month[]> {
  const [months, removed] = await Promise.all([listItemisedMonths(db, subscriberId), frozenMonths(db)]);
  return months.filter((month) => !removed.includes(month));
}

/** A download is always free: the lists charge for preparing and sending a copy. */
export async function findOwnItemisedBill(
  db: Db,
  today: IsoDate,
  subscriberId: number,
  month: Month,
): Promise<ItemisedBill | null> {
  const hasCalls = (await listOwnItemisedMonths(db, subscriberId)).includes(month);
  return hasCalls ? loadItemisedBill(db, today, { subscriberId, month }) : null;
}

type PrintedCopy = OwnContract & { month: Month };

/** Gross; nothing where the list has no fee, or that month's has been charged. */
export async function quotePrintedCopy(db: Db, today: IsoDate, copy: PrintedCopy): Promise<Money> {
  const { subscriberId, contractId, month } = copy;
  if (!(await findOwnHistory(db, copy))) refuseNotFound();
  await refuseFrozen(db, [month]);
  if ((await db.usageMonth.count({ where: { contractId, month } })) === 0) {
    const text = { en: 'This contract has no calls in that month.', pl: 'Ta umowa nie ma połączeń w tym miesiącu.' };
    refuse('no-calls', text, 'month');
  }
  const fees = await listItemisedFees(db, today, subscriberId);
  return fees.find((fee) => fee.contractId === contractId && fee.month === month && !fee.isCharged)?.gross ?? ZERO;
}

export async function askForPrintedCopy(db: Db, context: Context, copy: PrintedCopy): Promise<void> {
  const { subscriberId, contractId, month } = copy;
  await quotePrintedCopy(db, context.clock.today(), copy);
  const subject = {
    en: `Itemised bill by post, ${formatMonth(month, 'en')}`,
    pl: `Wykaz połączeń pocztą, ${formatMonth(month)}`,
  };
  await fileRequest(db, context, { subscriberId, contractId, kind: 'itemised_bill', item: month, subject });
}
