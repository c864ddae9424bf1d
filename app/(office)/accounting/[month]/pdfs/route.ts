import { download } from '@/app/_guard/download';
import { pathPart } from '@/app/_guard/found';
import { guardedRoute } from '@/app/_guard/guarded-route';
import * as input from '@/app/_guard/inputs';
import { zipStream } from '@/lib/exports/zip-stream';
import { printMonth } from '@/lib/printing/print-month';

export const GET = guardedRoute('books.export', ({ db, params }) => {
  const month = pathPart(input.month, params.month);
  return download(zipStream(printMonth(db, month)), `faktury-${month}.zip`, 'application/zip');
});
