import type { IsoDate } from '@/lib/calendar/dates';
import { warsawDate } from '@/lib/calendar/zone';
import { groupBy } from '@/lib/collections/group-by';
import { loadDisputes } from '@/lib/complaints/disputes';
import type { Db } from '@/lib/db/client';
import { fromDbDate, toDbDate } from '@/lib/db/columns';
import type { Mail } from '@/lib/db/generated/client';
import { isOverdue, loadOpenItems } from '@/lib/payments/open-items';
import type { Account, OpenCase, TakenStep } from './account';
import { assess, type Assessment } from './assess';
import { getRules } from './settings';

export type Standing = Account & Assessment;

function noticeOf(deadline: Date, mail: Pick<Mail, 'channel' | 'status' | 'sentAt'> | undefined): TakenStep['notice'] {
  const sentOn = mail?.sentAt ? warsawDate(mail.sentAt.getTime()) : null;
  return {
    deadline: fromDbDate(deadline),
    postedOn: mail?.channel === 'post' ? sentOn : null,
    emailedOn: mail?.channel === 'email' ? sentOn : null,
    isUndelivered: mail?.status === 'failed' || mail?.status === 'cancelled',
  };
}

async function loadOpenCases(db: Db, subscriberIds?: number[]): Promise<Map<number, OpenCase>> {
  const cases = await db.dunningCase.findMany({
    where: { closedOn: null, subscriberId: subscriberIds && { in: subscriberIds } },
    include: {
      events: { orderBy: { step: 'desc' }, include: { notice: { select: { deadline: true, mailId: true } } } },
    },
  });
  const mails = await db.mail.findMany({
    where: { id: { in: cases.flatMap(({ events }) => events.flatMap(({ notice }) => notice?.mailId ?? [])) } },
    select: { id: true, channel: true, status: true, sentAt: true },
  });
  const mailById = new Map(mails.map((mail) => [mail.id, mail]));
  return new Map(
    cases.map(({ id, subscriberId, openedOn, documentIds, events }) => {
      const [event] = events;
      if (!event) throw new Error(`Dunning case ${id} has no demand.`);
      const notice = event.notice?.deadline ? noticeOf(event.notice.deadline, mailById.get(event.notice.mailId)) : null;
      const last = { step: event.step, takenOn: fromDbDate(event.takenOn), notice };
      const hasUnsentNotice = events.some(
        (each) => each.notice && mailById.get(each.notice.mailId)?.status === 'waiting',
      );
      return [subscriberId, { id, openedOn: fromDbDate(openedOn), documentIds, last, hasUnsentNotice }];
    }),
  );
}

/** Of these subscribers; without a list, of everyone who is overdue or has an open case. The queries are few and fixed. */
export async function loadStandings(db: Db, today: IsoDate, subscriberIds?: number[]): Promise<Standing[]> {
  const cases = await loadOpenCases(db, subscriberIds);
  const overdue = (await loadOpenItems(db, subscriberIds)).filter((item) => isOverdue(item, today));
  const items = groupBy(overdue, ({ subscriberId }) => subscriberId);
  const ids = subscriberIds ?? [...new Set([...cases.keys(), ...items.keys()])].sort((one, other) => one - other);
  const [theirs, day] = [{ subscriberId: { in: ids } }, toDbDate(today)];

  const rules = await getRules(db);
  const disputes = await loadDisputes(db, today, ids);
  const promises = await db.paymentPromise.findMany({ where: { ...theirs, withdrawnOn: null, payBy: { gte: day } } });
  const promisedBy = new Map(promises.map(({ subscriberId, payBy }) => [subscriberId, fromDbDate(payBy)]));
  const running = await db.contract.findMany({
    where: { ...theirs, start: { lte: day }, OR: [{ end: null }, { end: { gte: day } }] },
    select: { id: true, ref: true, subscriberId: true, start: true },
    orderBy: { id: 'asc' },
  });
  const contracts = groupBy(running, ({ subscriberId }) => subscriberId);

  return ids.map((subscriberId) => {
    const openCase = cases.get(subscriberId) ?? null;
    const account: Account = {
      subscriberId,
      items: items.get(subscriberId) ?? [],
      disputes: disputes.get(subscriberId) ?? [],
      promisedBy: promisedBy.get(subscriberId) ?? null,
      openCase,
      contracts: (contracts.get(subscriberId) ?? []).filter(
        ({ start }) => fromDbDate(start) <= (openCase?.openedOn ?? today),
      ),
    };
    return { ...account, ...assess(account, rules, today) };
  });
}

export async function loadStanding(db: Db, today: IsoDate, subscriberId: number): Promise<Standing> {
  return (await loadStandings(db, today, [subscriberId]))[0] as Standing;
}
