import { cache } from 'react';
import { nextBill } from '@/lib/billing/next-bill';
import type { IsoDate } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import { problemsOf } from '@/lib/text/refusal';

/** Once a request. A contract that cannot be priced must not take down the page from which it is mended. */
export const loadNextBill = cache(async (db: Db, today: IsoDate, subscriberId: number) => {
  try {
    return { bill: await nextBill(db, today, subscriberId), problems: [] };
  } catch (error) {
    return { bill: null, problems: problemsOf(error) };
  }
});
