import type { IsoDate } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import { fromDbDate, toDbDate } from '@/lib/db/columns';
import { type ListedNotice, listNotices } from '@/lib/dunning/list-notices';
import type { Paged } from '@/lib/paging/paging';

type OwnNotice = Omit<ListedNotice, 'subscriber' | 'mail'>;

export async function listOwnNotices(db: Db, subscriberId: number, page = 1): Promise<Paged<OwnNotice>> {
  const notices = await listNotices(db, { subscriberId, page });
  const rows = notices.rows.map(({ id, kind, number, issuedOn, deadline, amount }) => {
    return { id, kind, number, issuedOn, deadline, amount };
  });
  return { ...notices, rows };
}

/** The last day to pay that the latest notice about these arrears gave, while it is still ahead. */
export async function findNoticeDeadline(
  db: Db,
  today: IsoDate,
  subscriberId: number,
  lateSince: IsoDate,
): Promise<IsoDate | null> {
  const notice = await db.dunningNotice.findFirst({
    where: { subscriberId, issuedOn: { gt: toDbDate(lateSince) }, deadline: { gte: toDbDate(today) } },
    select: { deadline: true },
    orderBy: { id: 'desc' },
  });
  return notice && fromDbDate(notice.deadline);
}

export function findOwnNoticeFile(db: Db, subscriberId: number, id: number) {
  return db.dunningNotice.findFirst({ where: { id, subscriberId }, select: { number: true, pdf: true } });
}
