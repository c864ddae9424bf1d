import { found, pathId } from '@/app/_guard/found';
import { guardedRoute } from '@/app/_guard/guarded-route';
import { findVersion } from '@/lib/tariff-drafts/versions';
import { downloadTariff } from '../../tariff-download';

export const GET = guardedRoute('office.view', async ({ db, clock, locale, params, request }) => {
  const { tariff } = found(await findVersion(db, clock.today(), pathId(params.id)));
  return downloadTariff(tariff, request, locale);
});
