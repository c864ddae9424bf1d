import { download } from '@/app/_guard/download';
import { found, pathId } from '@/app/_guard/found';
import { guardedRoute } from '@/app/_guard/guarded-route';
import { exportSubscriber } from '@/lib/privacy/export/export-subscriber';
import { findSubscriber } from '@/lib/subscribers/find-subscriber';

export const GET = guardedRoute('privacy.manage', async ({ db, context, params }) => {
  const { id } = found(await findSubscriber(db, pathId(params.id)));
  const { name, bytes } = await exportSubscriber(db, context, id);
  return download(bytes, name, 'application/zip');
});
