import { download } from '@/app/_guard/download';
import { found, pathId } from '@/app/_guard/found';
import { guardedRoute } from '@/app/_guard/guarded-route';
import { findSummary } from '@/lib/signing/summary/find-summary';
import { renderSummaryPdf, summaryFileName } from '@/lib/signing/summary/render-summary-pdf';

export const GET = guardedRoute('office.view', async ({ db, params }) => {
  const summary = found(await findSummary(db, pathId(params.id), pathId(params.agreement)));
  return download(await renderSummaryPdf(summary), summaryFileName(summary), 'application/pdf');
});
