import { downloadCsv } from '@/app/_guard/download';
import { found, pathId } from '@/app/_guard/found';
import { guardedRoute } from '@/app/_guard/guarded-route';
import { findStatementImport } from '@/lib/payments/list-statement-imports';
import { rejectedPaymentsFile } from '@/lib/payments/rejected-payments-file';

export const GET = guardedRoute('payments.manage', async ({ db, locale, params }) => {
  const report = found(await findStatementImport(db, pathId(params.id)));
  return downloadCsv(found(rejectedPaymentsFile(report, locale)));
});
