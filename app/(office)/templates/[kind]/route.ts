import { downloadCsv } from '@/app/_guard/download';
import { found } from '@/app/_guard/found';
import { guardedRoute } from '@/app/_guard/guarded-route';
import { makeTemplate, TEMPLATE_KINDS } from '@/lib/templates/templates';

export const GET = guardedRoute('office.view', async ({ db, clock, locale, params }) => {
  const kind = found(TEMPLATE_KINDS.find((each) => each === params.kind) ?? null);
  return downloadCsv(await makeTemplate(db, clock.today(), kind, locale));
});
