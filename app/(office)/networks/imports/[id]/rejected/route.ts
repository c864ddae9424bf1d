import { downloadCsv } from '@/app/_guard/download';
import { found, pathId } from '@/app/_guard/found';
import { guardedRoute } from '@/app/_guard/guarded-route';
import { returnRows } from '@/lib/files/rejected-rows';
import { findNetworkImport } from '@/lib/networks/list-network-imports';

export const GET = guardedRoute('office.view', async ({ db, locale, params }) => {
  const { fileName, rejectedRows } = found(await findNetworkImport(db, pathId(params.id)));
  return downloadCsv(returnRows(fileName, rejectedRows, locale));
});
