import { downloadCsv } from '@/app/_guard/download';
import { found, pathId } from '@/app/_guard/found';
import { guardedRoute } from '@/app/_guard/guarded-route';
import { recordCallView } from '@/lib/audit/record-call-view';
import { rejectedCallsFile } from '@/lib/call-imports/rejected-calls-file';

export const GET = guardedRoute('calls.manage', async ({ db, context, locale, params }) => {
  const file = found(await rejectedCallsFile(db, pathId(params.id), locale));
  await recordCallView(db, context, null, 'import', { file: file.name });
  return downloadCsv(file);
});
