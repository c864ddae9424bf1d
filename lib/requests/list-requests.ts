import type { Db } from '@/lib/db/client';
import { type Paged, readPage } from '@/lib/paging/paging';
import { type Request, toRequest } from './request';

export const REQUEST_VIEWS = ['waiting', 'closed'] as const;

export interface ListedRequest extends Request {
  subscriber: { id: number; name: string };
  contract: { ref: string } | null;
}

interface Filters {
  view?: (typeof REQUEST_VIEWS)[number];
  subscriberId?: number;
  page: number;
}

const include = { subscriber: { select: { id: true, name: true } }, contract: { select: { ref: true } } };

/** Those waiting come oldest first; any other list, newest first. */
export function listRequests(db: Db, { view, subscriberId, page }: Filters): Promise<Paged<ListedRequest>> {
  const status = view === 'closed' ? ({ not: 'waiting' } as const) : view;
  const orderBy = { id: view === 'waiting' ? 'asc' : 'desc' } as const;
  return readPage(page, async (window) =>
    (await db.portalRequest.findMany({ where: { subscriberId, status }, include, orderBy, ...window })).map(toRequest),
  );
}

export function countWaitingRequests(db: Db): Promise<number> {
  return db.portalRequest.count({ where: { status: 'waiting' } });
}

/** Those that wait for an answer. They keep to the register of complaints, which watches their deadlines. */
export function countPortalComplaints(db: Db): Promise<number> {
  return db.complaint.count({ where: { channel: 'portal', answeredOn: null } });
}
