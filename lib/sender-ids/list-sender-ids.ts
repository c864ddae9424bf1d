import type { IsoDate } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import { fromDbDate, notEndedBefore } from '@/lib/db/columns';
import type { Prisma, SenderId } from '@/lib/db/generated/client';
import { containing } from '@/lib/paging/containing';
import { type Paged, readPage } from '@/lib/paging/paging';
import { findReserved } from './reserved-names';

export const SENDER_ID_VIEWS = ['waiting', 'active', 'all'] as const;
export type SenderIdView = (typeof SENDER_ID_VIEWS)[number];
export type SenderIdState = SenderId['status'] | 'upcoming' | 'active';

export interface ListedSenderId extends Pick<SenderId, 'id' | 'name' | 'reason'> {
  state: SenderIdState;
  requestedOn: IsoDate | null;
  from: IsoDate | null;
  until: IsoDate | null;
  contract: { id: number; ref: string; revision: number; subscriber: { id: number; name: string } };
  /** A name that was reserved after this one was requested, and that it resembles. */
  clashesWith: string | null;
}

export function senderIdsIn(view: SenderIdView, today: IsoDate): Prisma.SenderIdWhereInput {
  if (view === 'waiting') return { from: null, status: { in: ['requested', 'approved'] } };
  return view === 'active' ? { from: { not: null }, ...notEndedBefore(today) } : {};
}

function stateOf({ status, from, until }: SenderId, today: IsoDate): SenderIdState {
  if (from === null) return status;
  if (until !== null && fromDbDate(until) < today) return 'withdrawn';
  return fromDbDate(from) > today ? 'upcoming' : 'active';
}

/** Those waiting come oldest first; any other list, newest first. */
export function listSenderIds(
  db: Db,
  today: IsoDate,
  {
    view = 'all',
    search,
    contractId,
    page,
  }: { view?: SenderIdView; search?: string; contractId?: number; page: number },
): Promise<Paged<ListedSenderId>> {
  const subscriber = { select: { id: true, name: true } };
  return readPage(page, async (window) => {
    const rows = await db.senderId.findMany({
      where: { ...senderIdsIn(view, today), contractId, name: search ? containing(search) : undefined },
      include: { contract: { select: { id: true, ref: true, revision: true, subscriber } } },
      orderBy: { id: view === 'waiting' ? 'asc' : 'desc' },
      ...window,
    });
    const live = rows.filter((row) => !['refused', 'withdrawn'].includes(stateOf(row, today)));
    const reserved = await findReserved(
      db,
      live.map(({ name }) => name),
    );
    return rows.map((row) => ({
      ...row,
      state: stateOf(row, today),
      requestedOn: fromDbDate(row.requestedOn),
      from: fromDbDate(row.from),
      until: fromDbDate(row.until),
      clashesWith: (live.includes(row) && reserved.get(row.name)?.name) || null,
    }));
  });
}
