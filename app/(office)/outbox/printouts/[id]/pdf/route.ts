import { buffer } from 'node:stream/consumers';
import { download } from '@/app/_guard/download';
import { found, pathId } from '@/app/_guard/found';
import { guardedRoute } from '@/app/_guard/guarded-route';
import { findPrintout } from '@/lib/delivery/list-printouts';
import { recordEnclosedCalls } from '@/lib/delivery/record-enclosed-calls';
import { storedFile } from '@/lib/files/stored-file';

export const GET = guardedRoute('documents.send', async ({ db, context, params }) => {
  const file = await storedFile(db, found((await findPrintout(db, pathId(params.id)))?.fileId));
  await recordEnclosedCalls(db, context, { printoutId: pathId(params.id) });
  return download(await buffer(file.open()), file.name, 'application/pdf');
});
