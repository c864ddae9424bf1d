import { downloadCsv } from '@/app/_guard/download';
import { found, pathId } from '@/app/_guard/found';
import { guardedRoute } from '@/app/_guard/guarded-route';
import { rejectedCallsFile } from '@/lib/calls/rejected-calls-file';

export const GET = guardedRoute('calls.manage', async ({ db, locale, params }) =>
  downloadCsv(found(await rejectedCallsFile(db, pathId(params.id), locale))),
);
