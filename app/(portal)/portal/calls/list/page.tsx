import * as input from '@/app/_guard/inputs';
import { portalPage } from '@/app/_guard/portal';
import { FilterBar } from '@/app/_ui/filters/filter-bar';
import { Pagination } from '@/app/_ui/filters/pagination';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { CheckboxField, DateField, TextField } from '@/app/_ui/form/fields';
import { RemovedCalls } from '@/app/_ui/removed-calls';
import { Section } from '@/app/_ui/section';
import { StatusBadge } from '@/app/_ui/status';
import { BundleUsage, Instant, Money, Phone } from '@/app/_ui/values';
import { recordCallView } from '@/lib/audit/record-call-view';
import { findRemovedMonths } from '@/lib/calls/frozen-months';
import { listOwnCalls } from '@/lib/portal/calls';
import classes from '../../_parts/parts.module.css';
import { Row, Rows } from '../../_parts/rows';
import { CallsHeader } from '../calls-header';

const FILTERS = { number: input.text(), from: input.date, until: input.date, paid: input.checkbox };

export default portalPage(async ({ db, context, query, subscriberId, t }) => {
  const filters = readFilters(query, FILTERS);
  const calls = await listOwnCalls(db, subscriberId, filters);
  await recordCallView(db, context, subscriberId, 'list');
  const removed = calls.hasMore ? [] : await findRemovedMonths(db, { ...filters, subscriberId });

  return (
    <>
      <CallsHeader current="list" />
      <Section>
        <div className={classes.filters}>
          <FilterBar filters={filters}>
            <TextField name="number" type="search" inputMode="tel" label={t('portal.calls.number')} />
            <DateField name="from" label={t('ui.filters.from')} />
            <DateField name="until" label={t('ui.filters.until')} />
            <CheckboxField name="paid" label={t('portal.calls.paidOnly')} />
          </FilterBar>
        </div>
      </Section>
      <Section title={t('portal.calls.listTitle')} description={t('portal.calls.listHelp')}>
        <Rows empty={t('portal.calls.none')}>
          {calls.rows.map(({ id, month, toNumber, answeredAt, service, quantity, gross, reason }) => (
            <Row
              key={id}
              href={`/portal/calls/${month}/${id}`}
              title={<Phone value={toNumber} />}
              caption={
                <>
                  <Instant value={answeredAt} /> · <BundleUsage service={service} quantity={quantity} />
                </>
              }
              trailing={
                <>
                  {gross && <Money value={gross} />}
                  {(reason === 'bundle' || reason === 'partBundle' || reason === 'pending') && (
                    <StatusBadge tone={gross ? 'good' : 'neutral'}>{t(`portal.calls.badges.${reason}`)}</StatusBadge>
                  )}
                </>
              }
            />
          ))}
        </Rows>
        <RemovedCalls months={removed} />
        <Pagination of={calls} query={query} />
      </Section>
    </>
  );
});
