import { portalPage } from '@/app/_guard/portal';
import { Pagination } from '@/app/_ui/filters/pagination';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { ButtonLink } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';
import { Columns, Section } from '@/app/_ui/section';
import { Day } from '@/app/_ui/values';
import { listOwnComplaints } from '@/lib/portal/complaints';
import { listOwnRequests } from '@/lib/portal/requests';
import { Row, Rows } from '../_parts/rows';
import { ComplaintStateBadge } from './complaint-state';
import { MessageDialog } from './message-dialog';
import { RequestRows } from './request-rows';

export default portalPage(async ({ db, clock, query, subscriberId, t }) => {
  const { page } = readFilters(query, {});
  const [requests, complaints] = await Promise.all([
    listOwnRequests(db, subscriberId, page),
    listOwnComplaints(db, clock.today(), subscriberId, page),
  ]);
  const longer = complaints.hasMore || complaints.rows.length > requests.rows.length ? complaints : requests;

  return (
    <>
      <PageHeader title={t('portal.help.title')} description={t('portal.help.description')}>
        <MessageDialog topic="other" />
        <ButtonLink href="/portal/help/complaints/new" variant="default">
          {t('portal.complaints.file')}
        </ButtonLink>
      </PageHeader>
      <Columns>
        <Section title={t('portal.help.requests')}>
          <RequestRows requests={requests.rows} />
        </Section>
        <Section title={t('portal.complaints.title')}>
          <Rows empty={t('portal.complaints.none')}>
            {complaints.rows.map(({ id, number, receivedOn, state }) => (
              <Row
                key={id}
                href={`/portal/help/complaints/${id}`}
                title={t('portal.complaints.named', { number })}
                caption={<Day value={receivedOn} />}
                trailing={<ComplaintStateBadge state={state} />}
              />
            ))}
          </Rows>
        </Section>
      </Columns>
      <Pagination of={longer} query={query} />
    </>
  );
});
