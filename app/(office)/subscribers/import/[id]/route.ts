import { downloadCsv } from '@/app/_guard/download';
import { found, pathId } from '@/app/_guard/found';
import { guardedRoute } from '@/app/_guard/guarded-route';
import { findUpload } from '@/lib/uploads/find-upload';
import { refusedContractsFile } from '@/lib/uploads/refused-contracts-file';

export const GET = guardedRoute('contracts.import', async ({ db, locale, params, user }) => {
  const upload = found(await findUpload(db, 'contracts', { id: pathId(params.id), userId: user.id }));
  return downloadCsv(found(await refusedContractsFile(db, upload, locale)));
});
