import { guardedPage } from '@/app/_guard/guarded-page';
import { Notice } from '@/app/_ui/status';
import { tryPrice } from '../../../try-price';
import { draftPage } from '../draft-page';

export default guardedPage('tariffs.edit', (visit) =>
  draftPage(visit, 'try', ({ tariff, problems }) =>
    tariff && problems.length === 0 ? (
      tryPrice(visit, tariff)
    ) : (
      <Notice tone="info">{visit.t('tariffDrafts.mendFirst')}</Notice>
    ),
  ),
);
