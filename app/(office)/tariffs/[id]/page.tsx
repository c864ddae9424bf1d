import { guardedPage } from '@/app/_guard/guarded-page';
import { PriceList } from '../price-list';
import { versionPage } from './version-page';

export default guardedPage('office.view', (visit) =>
  versionPage(visit, 'list', ({ id, tariff }) => (
    <PriceList tariff={tariff} today={visit.clock.today()} query={visit.query} path={`/tariffs/${id}`} />
  )),
);
