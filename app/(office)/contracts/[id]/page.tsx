import type { ReactNode } from 'react';
import { found, pathId } from '@/app/_guard/found';
import { guardedPage } from '@/app/_guard/guarded-page';
import { PageHeader } from '@/app/_ui/page-header';
import { loadHistories } from '@/lib/contract-history/load-histories';
import { findSubscriber } from '@/lib/subscribers/find-subscriber';
import { Limits } from '../../limits/contract-limits';
import { ContractNumbers } from '../../numbers/contract-numbers';
import { ContractSenderIds } from '../../sender-ids/contract-sender-ids';
import { BlockNotices } from '../block-notices';
import { Addons } from './addons';
import { Agreements } from './agreements';
import { Changes } from './changes';
import { Energy } from './energy';
import { Leaving } from './leaving';
import { Loans } from './loans';
import { Overview } from './overview';
import { Promotions } from './promotions';
import { Purchases } from './purchases';
import { Restrictions } from './restrictions/restrictions';
import type { ContractSectionProps } from './section-props';

/** From the top of the page down. */
// prettier-ignore
const SECTIONS: ((props: ContractSectionProps) => ReactNode | Promise<ReactNode>)[] = [
  Overview,
  Agreements,
  Energy,
  ContractNumbers,
  ContractSenderIds,
  Addons,
  Purchases,
  Loans,
  Promotions,
  Restrictions,
  Limits,
  Leaving,
  Changes,
];

export default guardedPage('office.view', async (visit) => {
  const { db, clock, t, params } = visit;
  const contract = found((await loadHistories(db, { id: pathId(params.id) }))[0]);
  const subscriber = found(await findSubscriber(db, contract.subscriberId));
  return (
    <>
      <PageHeader
        title={t('contracts.named', { ref: contract.ref })}
        parent={{ href: `/subscribers/${subscriber.id}`, label: subscriber.name }}
      />
      <BlockNotices contracts={[contract]} today={clock.today()} />
      {SECTIONS.map((PageSection, index) => (
        <PageSection key={index} visit={visit} contract={contract} />
      ))}
    </>
  );
});
