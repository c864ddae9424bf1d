import { z } from 'zod';
import { download } from '@/app/_guard/download';
import { found, pathPart } from '@/app/_guard/found';
import * as input from '@/app/_guard/inputs';
import { portalRoute } from '@/app/_guard/portal';
import { recordCallView } from '@/lib/audit/record-call-view';
import { itemisedFileName } from '@/lib/itemised/itemised-bill';
import { itemisedCsv } from '@/lib/itemised/itemised-csv';
import { itemisedPdf } from '@/lib/itemised/itemised-pdf';
import { findOwnItemisedBill } from '@/lib/portal/itemised';

export const GET = portalRoute(async ({ db, clock, context, params, subscriberId }) => {
  const [month, format] = [pathPart(input.month, params.month), pathPart(z.enum(['pdf', 'csv']), params.format)];
  const bill = found(await findOwnItemisedBill(db, clock.today(), subscriberId, month));
  await recordCallView(db, context, subscriberId, 'download', { month });
  if (format === 'csv') return download(itemisedCsv(bill), itemisedFileName(bill, 'csv'), 'text/csv; charset=utf-8');
  return download(await itemisedPdf(bill), itemisedFileName(bill, 'pdf'), 'application/pdf');
});
