import { download } from '@/app/_guard/download';
import { found, pathId } from '@/app/_guard/found';
import { guardedRoute } from '@/app/_guard/guarded-route';
import { readDownload } from '@/lib/downloads/find-download';

export const GET = guardedRoute('documents.send', async ({ db, user, params }) => {
  const file = found(await readDownload(db, { kind: 'fa3-archive', userId: user.id }, pathId(params.id)));
  return download(file.content, file.name, file.type);
});
