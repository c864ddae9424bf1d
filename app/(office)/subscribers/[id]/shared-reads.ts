import { cache } from 'react';
import { loadAccounts } from '@/lib/billing/load-accounts';
import { nextBillOf } from '@/lib/billing/next-bill';
import type { IsoDate } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import { listDocuments } from '@/lib/documents/list-documents';
import { listNotes } from '@/lib/subscribers/notes';
import { problemsOf } from '@/lib/text/refusal';

// What several sections of the page show, read once a request.

export const readAccounts = cache((db: Db, subscriberId: number) => loadAccounts(db, { subscriberId }));

export const readDocuments = cache(
  async (db: Db, subscriberId: number) => (await listDocuments(db, { subscriberId, page: 1 })).rows,
);

export const readNotes = cache(async (db: Db, subscriberId: number) => (await listNotes(db, subscriberId)).rows);

/** A contract that cannot be priced must not take down the page from which it is mended. */
export const readNextBill = cache(async (db: Db, today: IsoDate, subscriberId: number) => {
  try {
    return { bill: nextBillOf(await readAccounts(db, subscriberId), today), problems: [] };
  } catch (error) {
    return { bill: null, problems: problemsOf(error) };
  }
});
