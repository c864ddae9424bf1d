import { portalPage } from '@/app/_guard/portal';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { listOwnContracts } from '@/lib/portal/contracts';
import { Blocks } from '../_parts/blocks';
import { ContractRows } from './contract-rows';

export default portalPage(async (visit) => {
  const { db, clock, subscriberId, t } = visit;
  return (
    <>
      <PageHeader title={t('portal.contracts.title')} description={t('portal.contracts.help')} />
      <Blocks visit={visit} />
      <Section>
        <ContractRows contracts={await listOwnContracts(db, clock.today(), subscriberId)} />
      </Section>
    </>
  );
});
