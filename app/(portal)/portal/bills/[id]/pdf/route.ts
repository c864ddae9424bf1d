import { download } from '@/app/_guard/download';
import { found, pathId } from '@/app/_guard/found';
import { portalRoute } from '@/app/_guard/portal';
import { pdfFileName } from '@/lib/documents/pdf/file-name';
import { findOwnDocument } from '@/lib/portal/bills';
import { printDocument } from '@/lib/printing/print-document';

export const GET = portalRoute(async ({ db, subscriberId, params }) => {
  const document = found(await findOwnDocument(db, subscriberId, pathId(params.id)));
  return download(await printDocument(db, document), pdfFileName(document.number), 'application/pdf');
});
