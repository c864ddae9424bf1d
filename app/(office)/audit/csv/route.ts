import { download } from '@/app/_guard/download';
import { guardedRoute } from '@/app/_guard/guarded-route';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { exportAudit } from '@/lib/audit/export-audit';
import { AUDIT_FILTERS } from '../filters';

export const GET = guardedRoute('audit.view', async ({ db, clock, context, locale, request }) => {
  const filters = readFilters(Object.fromEntries(new URL(request.url).searchParams), AUDIT_FILTERS);
  const csv = await exportAudit(db, context, { ...filters, subscriberId: filters.subscriber }, locale);
  return download(csv, `dziennik-zdarzen-${clock.today()}.csv`, 'text/csv; charset=utf-8');
});
