import { download } from '@/app/_guard/download';
import { found, pathId } from '@/app/_guard/found';
import { portalRoute } from '@/app/_guard/portal';
import { pdfFileName } from '@/lib/documents/pdf/file-name';
import { findOwnNoticeFile } from '@/lib/portal/notices';

export const GET = portalRoute(async ({ db, subscriberId, params }) => {
  const { number, pdf } = found(await findOwnNoticeFile(db, subscriberId, pathId(params.id)));
  return download(pdf, pdfFileName(number), 'application/pdf');
});
