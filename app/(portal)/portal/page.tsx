import { Text } from '@mantine/core';
import { portalPage } from '@/app/_guard/portal';
import { ButtonLink, Link } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';
import { Columns, Section } from '@/app/_ui/section';
import { formatMonth, monthOf } from '@/lib/calendar/dates';
import { formatMoney } from '@/lib/money/money';
import { listBills } from '@/lib/portal/bills';
import { listOwnContracts } from '@/lib/portal/contracts';
import { loadOwnDetails } from '@/lib/portal/details';
import { listOwnRequests } from '@/lib/portal/requests';
import { estimateNextBill, loadOwnMonth } from '@/lib/portal/usage';
import { AmountDue } from './_parts/amount-due';
import { Blocks } from './_parts/blocks';
import { Bundles } from './_parts/bundles';
import { Headline } from './_parts/receipt';
import { Caption } from './_parts/rows';
import { BillRows } from './bills/bill-rows';
import { ContractRows } from './contracts/contract-rows';
import { RequestRows } from './help/request-rows';

const LATEST = 3;

export default portalPage(async (visit) => {
  const { db, clock, locale, subscriberId, t } = visit;
  const today = clock.today();
  const [{ name, ref }, bills, month, next, contracts, requests] = await Promise.all([
    loadOwnDetails(db, subscriberId),
    listBills(db, today, subscriberId),
    loadOwnMonth(db, subscriberId, monthOf(today)),
    estimateNextBill(db, today, subscriberId),
    listOwnContracts(db, today, subscriberId),
    listOwnRequests(db, subscriberId),
  ]);
  const all = (href: string) => <Link href={href}>{t('ui.filters.all')}</Link>;

  return (
    <>
      <PageHeader title={t('portal.home.title')} description={t('portal.home.who', { name, ref })} />
      <Blocks visit={visit} />
      <AmountDue visit={visit} />
      <Columns>
        <Section title={t('portal.home.latestBills')} actions={all('/portal/bills')}>
          <BillRows bills={bills.rows.slice(0, LATEST)} />
        </Section>
        <Section title={t('portal.home.thisMonth')} actions={<Link href="/portal/calls">{t('portal.details')}</Link>}>
          <div>
            <Headline amount={month.gross} />
            <Caption>{t('portal.usage.beyondFees')}</Caption>
          </div>
          <Bundles bundles={month.bundles} />
          {next?.gross.gt(0) && (
            <Text>
              {t('portal.home.nextBill', {
                month: formatMonth(next.month, locale),
                amount: formatMoney(next.gross, locale),
              })}
            </Text>
          )}
        </Section>
      </Columns>
      <Columns>
        <Section title={t('portal.contracts.title')} actions={contracts.length > LATEST && all('/portal/contracts')}>
          <ContractRows contracts={contracts.slice(0, LATEST)} />
        </Section>
        <Section title={t('portal.help.requests')}>
          <RequestRows requests={requests.rows.slice(0, LATEST)} isBrief />
          <ButtonLink href="/portal/help" variant="default" mt="auto">
            {t('portal.home.needHelp')}
          </ButtonLink>
        </Section>
      </Columns>
    </>
  );
});
