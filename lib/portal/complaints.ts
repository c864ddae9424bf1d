import type { Context } from '@/lib/audit/context';
import type { IsoDate } from '@/lib/calendar/dates';
import { type Complaint, complaintOn } from '@/lib/complaints/complaint';
import { registerComplaint } from '@/lib/complaints/register-complaint';
import type { Db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import type { Money } from '@/lib/money/money';
import { type Paged, readPage } from '@/lib/paging/paging';
import { refuse } from '@/lib/text/refusal';
import { findOwnDocument } from './bills';
import { refuseNotFound } from './own';

export type OwnComplaint = Complaint & { document: { number: string } | null };

const include = { document: { select: { number: true } } };

/** All of a complaint is the subscriber's to read: its letters quote the description and the answer. */
function toOwn(row: Prisma.ComplaintGetPayload<{ include: typeof include }>, today: IsoDate): OwnComplaint {
  return { ...complaintOn(row, today), document: row.document };
}

/** Newest first. */
export function listOwnComplaints(
  db: Db,
  today: IsoDate,
  subscriberId: number,
  page = 1,
): Promise<Paged<OwnComplaint>> {
  return readPage(page, async (window) => {
    const rows = await db.complaint.findMany({ where: { subscriberId }, include, orderBy: { id: 'desc' }, ...window });
    return rows.map((row) => toOwn(row, today));
  });
}

export async function findOwnComplaint(
  db: Db,
  today: IsoDate,
  subscriberId: number,
  id: number,
): Promise<OwnComplaint | null> {
  const row = await db.complaint.findFirst({ where: { id, subscriberId }, include });
  return row && toOwn(row, today);
}

/** It is left unacknowledged, which is what brings it to the office's home page. Gives its id. */
export async function fileComplaint(
  db: Db,
  context: Context,
  subscriberId: number,
  { description, documentId, disputed }: { description: string; documentId: number | null; disputed: Money | null },
): Promise<number> {
  if (documentId !== null && !(await findOwnDocument(db, subscriberId, documentId))) refuseNotFound('documentId');
  // A disputed sum holds dunning, so it must be bounded by a document.
  if (documentId === null && disputed?.gt(0)) {
    const text = { en: 'Choose the bill that this amount is on.', pl: 'Wybierz rachunek, którego dotyczy ta kwota.' };
    refuse('document-missing', text, 'documentId');
  }
  const complaint = { subscriberId, channel: 'portal' as const, description, documentId, disputed };
  return (await registerComplaint(db, context, complaint)).id;
}
