import { z } from 'zod';
import type { Query } from '@/app/_guard/guarded-page';
import { portalPage, type PortalVisit } from '@/app/_guard/portal';
import { Pagination } from '@/app/_ui/filters/pagination';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { DownloadButton } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { StatusBadge } from '@/app/_ui/status';
import { Tabs } from '@/app/_ui/tabs';
import { Day, Money } from '@/app/_ui/values';
import { formatDate } from '@/lib/calendar/dates';
import { NOTICE_NAMES } from '@/lib/dunning/notice-wording';
import { formatMoney } from '@/lib/money/money';
import { listBills } from '@/lib/portal/bills';
import { listOwnNotices } from '@/lib/portal/notices';
import { listOwnPayments } from '@/lib/portal/payments';
import { Row, Rows } from '../_parts/rows';
import { BillRows } from './bill-rows';

interface ViewProps {
  visit: PortalVisit & { query: Query };
  page: number;
}

async function Documents({ visit: { db, clock, subscriberId, query }, page }: ViewProps) {
  const bills = await listBills(db, clock.today(), subscriberId, page);
  return (
    <>
      <BillRows bills={bills.rows} />
      <Pagination of={bills} query={query} />
    </>
  );
}

async function Payments({ visit: { db, subscriberId, query, t }, page }: ViewProps) {
  const payments = await listOwnPayments(db, subscriberId, page);
  return (
    <>
      <Rows empty={t('portal.payments.none')}>
        {payments.rows.map(({ kind, on, amount, isCancelled }, index) => (
          <Row
            key={index}
            title={t(`portal.payments.kinds.${kind}`)}
            caption={<Day value={on} />}
            trailing={
              <>
                <Money value={amount} />
                {isCancelled && <StatusBadge tone="bad">{t('portal.payments.cancelled')}</StatusBadge>}
              </>
            }
          />
        ))}
      </Rows>
      <Pagination of={payments} query={query} />
    </>
  );
}

async function Notices({ visit: { db, locale, subscriberId, query, t }, page }: ViewProps) {
  const notices = await listOwnNotices(db, subscriberId, page);
  return (
    <>
      <Rows empty={t('portal.notices.none')}>
        {notices.rows.map(({ id, kind, number, issuedOn, deadline, amount }) => (
          <Row
            key={id}
            title={t('portal.bills.dated', { kind: NOTICE_NAMES[kind][locale], date: formatDate(issuedOn, locale) })}
            caption={[
              number,
              formatMoney(amount, locale),
              deadline && t('portal.bills.dueOn', { date: formatDate(deadline, locale) }),
            ]
              .filter(Boolean)
              .join(' · ')}
            trailing={
              <DownloadButton href={`/portal/bills/notices/${id}/pdf`} variant="default" aria-label={`PDF: ${number}`}>
                PDF
              </DownloadButton>
            }
          />
        ))}
      </Rows>
      <Pagination of={notices} query={query} />
    </>
  );
}

const VIEWS = { documents: Documents, payments: Payments, notices: Notices };
const VIEW_NAMES = Object.keys(VIEWS) as (keyof typeof VIEWS)[];

export default portalPage((visit) => {
  const { t, query } = visit;
  const { view = 'documents', page } = readFilters(query, { view: z.enum(VIEW_NAMES) });
  const View = VIEWS[view];
  const tabs = VIEW_NAMES.map((name) => ({
    href: `/portal/bills?view=${name}`,
    label: t(`portal.bills.views.${name}`),
    isCurrent: name === view,
  }));
  return (
    <>
      <PageHeader title={t('portal.bills.title')} />
      <Tabs label={t('portal.bills.title')} tabs={tabs} />
      <Section>
        <View visit={visit} page={page} />
      </Section>
    </>
  );
});
