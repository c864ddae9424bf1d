import type { Db } from '@/lib/db/client';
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

export function findOwnNoticeFile(db: Db, subscriberId: number, id: number) {
  return db.dunningNotice.findFirst({ where: { id, subscriberId }, select: { number: true, pdf: true } });
}
