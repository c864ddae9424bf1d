import { found, pathId } from '@/app/_guard/found';
import { guardedRoute } from '@/app/_guard/guarded-route';
import { findDraft } from '@/lib/tariff-drafts/draft';
import { downloadTariff, downloadYaml } from '../../../tariff-download';

export const GET = guardedRoute('tariffs.edit', async ({ db, locale, params, request }) => {
  const { tariff, source } = found(await findDraft(db, pathId(params.id)));
  return tariff ? downloadTariff(tariff, request, locale) : downloadYaml(source, 'tariff');
});
