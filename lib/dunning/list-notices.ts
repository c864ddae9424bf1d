import type { IsoDate } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import { fromDbDate } from '@/lib/db/columns';
import type { Prisma } from '@/lib/db/generated/client';
import type { DunningNoticeKind } from '@/lib/db/generated/enums';
import type { ListedMail } from '@/lib/delivery/list-mail';
import { type Money, money } from '@/lib/money/money';
import { containing } from '@/lib/paging/containing';
import { type Paged, readPage } from '@/lib/paging/paging';
import { matchSubscribers } from '@/lib/subscribers/match-subscribers';

export interface ListedNotice {
  id: number;
  kind: DunningNoticeKind;
  number: string;
  subscriber: { id: number; name: string };
  issuedOn: IsoDate;
  deadline: IsoDate | null;
  amount: Money;
  mail: Pick<ListedMail, 'id' | 'channel' | 'status' | 'printoutId' | 'reason'> | null;
}

interface Filters {
  subscriberId?: number;
  kind?: DunningNoticeKind;
  search?: string;
  /** Only those that wait in the outbox, or that it gave up. */
  unsent?: boolean;
  page: number;
}

async function unsentIds(db: Db): Promise<number[]> {
  const rows = await db.$queryRaw<{ id: number }[]>`
    SELECT notice.id FROM "DunningNotice" notice JOIN "Mail" mail ON mail.id = notice."mailId"
    WHERE mail.status IN ('waiting', 'failed')`;
  return rows.map(({ id }) => id);
}

/** Newest first. */
export async function listNotices(
  db: Db,
  { subscriberId, kind, search, unsent, page }: Filters,
): Promise<Paged<ListedNotice>> {
  const where: Prisma.DunningNoticeWhereInput = {
    subscriberId,
    kind,
    id: unsent ? { in: await unsentIds(db) } : undefined,
    OR: search ? [{ number: containing(search) }, { subscriber: { OR: matchSubscribers(search) } }] : undefined,
  };
  const read = async (window: { skip: number; take: number }) => {
    const rows = await db.dunningNotice.findMany({
      where,
      omit: { pdf: true },
      include: { subscriber: { select: { id: true, name: true } } },
      orderBy: { id: 'desc' },
      ...window,
    });
    const mails = await db.mail.findMany({
      where: { id: { in: rows.map(({ mailId }) => mailId) } },
      select: { id: true, channel: true, status: true, printoutId: true, failure: true },
    });
    const mailById = new Map(mails.map((mail) => [mail.id, { ...mail, reason: mail.failure as ListedMail['reason'] }]));
    return rows.map((row) => ({
      ...row,
      issuedOn: fromDbDate(row.issuedOn),
      deadline: fromDbDate(row.deadline),
      amount: money(row.amount),
      mail: mailById.get(row.mailId) ?? null,
    }));
  };
  return readPage(page, read, () => db.dunningNotice.count({ where }));
}

export function findNoticeFile(db: Db, id: number): Promise<{ number: string; pdf: Uint8Array } | null> {
  return db.dunningNotice.findUnique({ where: { id }, select: { number: true, pdf: true } });
}
