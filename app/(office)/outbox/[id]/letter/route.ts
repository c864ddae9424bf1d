import { download } from '@/app/_guard/download';
import { found, pathId } from '@/app/_guard/found';
import { guardedRoute } from '@/app/_guard/guarded-route';
import { findMail } from '@/lib/delivery/list-mail';
import { letterPdf } from '@/lib/delivery/print-letter';
import { recordEnclosedCalls } from '@/lib/delivery/record-enclosed-calls';
import { pdfFileName } from '@/lib/documents/pdf/file-name';

export const GET = guardedRoute('documents.send', async ({ db, clock, context, params }) => {
  const mail = found(await findMail(db, pathId(params.id)));
  await recordEnclosedCalls(db, context, { id: mail.id });
  return download(await letterPdf(db, clock.today(), mail), pdfFileName(`list ${mail.subject}`), 'application/pdf');
});
