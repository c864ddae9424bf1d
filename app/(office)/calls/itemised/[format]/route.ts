import { z } from 'zod';
import { download } from '@/app/_guard/download';
import { found, pathId, pathPart } from '@/app/_guard/found';
import { guardedRoute } from '@/app/_guard/guarded-route';
import * as input from '@/app/_guard/inputs';
import { recordCallView } from '@/lib/audit/record-call-view';
import { itemisedFileName, loadItemisedBill } from '@/lib/itemised/itemised-bill';
import { itemisedCsv } from '@/lib/itemised/itemised-csv';
import { itemisedPdf } from '@/lib/itemised/itemised-pdf';
import { findSubscriber } from '@/lib/subscribers/find-subscriber';

export const GET = guardedRoute('office.view', async ({ db, clock, context, params, request }) => {
  const format = pathPart(z.enum(['pdf', 'csv']), params.format);
  const query = Object.fromEntries(new URL(request.url).searchParams);
  const { id: subscriberId } = found(await findSubscriber(db, pathId(query.subscriber)));
  const bill = await loadItemisedBill(db, clock.today(), { subscriberId, month: pathPart(input.month, query.month) });
  await recordCallView(db, context, subscriberId, 'download', { month: bill.month });
  const name = itemisedFileName(bill, format);
  return format === 'pdf'
    ? download(await itemisedPdf(bill), name, 'application/pdf')
    : download(itemisedCsv(bill), name, 'text/csv; charset=utf-8');
});
