import { guardedPage } from '@/app/_guard/guarded-page';
import { tryPrice } from '../../try-price';
import { versionPage } from '../version-page';

export default guardedPage('office.view', (visit) =>
  versionPage(visit, 'try', ({ tariff }) => tryPrice(visit, tariff)),
);
