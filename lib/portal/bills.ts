import type { IsoDate } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import { awaitingKsef } from '@/lib/delivery/ksef-hold';
import type { DocumentKind, IssuedDocument } from '@/lib/documents/document';
import { listDocuments } from '@/lib/documents/list-documents';
import { loadDocuments } from '@/lib/documents/load-documents';
import { type Money, ZERO } from '@/lib/money/money';
import type { Paged } from '@/lib/paging/paging';
import { isOverdue, loadOpenItems, type OpenItem } from '@/lib/payments/open-items';

export type BillState = 'settled' | 'toPay' | 'overdue' | 'credit';

export interface ListedBill {
  id: number;
  kind: DocumentKind;
  number: string;
  issuedOn: IsoDate;
  dueOn: IsoDate;
  gross: Money;
  open: Money;
  state: BillState;
  /** It counts towards what is owed, but may not be handed over until KSeF has numbered it. */
  isHeld: boolean;
}

export function stateOfBill(gross: Money, unpaid: OpenItem | undefined, today: IsoDate): BillState {
  if (unpaid) return isOverdue(unpaid, today) ? 'overdue' : 'toPay';
  return gross.lt(0) ? 'credit' : 'settled';
}

/** Newest first. */
export async function listBills(db: Db, today: IsoDate, subscriberId: number, page = 1): Promise<Paged<ListedBill>> {
  const [documents, items] = await Promise.all([
    listDocuments(db, { subscriberId, page }),
    loadOpenItems(db, [subscriberId]),
  ]);
  const held = await awaitingKsef(
    db,
    documents.rows.map(({ id }) => id),
  );
  const rows = documents.rows.map(({ id, kind, number, issuedOn, dueOn, gross }) => {
    const unpaid = items.find(({ documentId }) => documentId === id);
    const standing = { open: unpaid?.open ?? ZERO, state: stateOfBill(gross, unpaid, today), isHeld: held.has(id) };
    return { id, kind, number, issuedOn, dueOn, gross, ...standing };
  });
  return { ...documents, rows };
}

/** Null also for one that may not be handed over yet. */
export async function findOwnDocument(db: Db, subscriberId: number, id: number): Promise<IssuedDocument | null> {
  const [document] = await loadDocuments(db, { id, subscriberId });
  return document && !(await awaitingKsef(db, [id])).has(id) ? document : null;
}
