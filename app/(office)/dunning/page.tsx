import { z } from 'zod';
import { guardedPage } from '@/app/_guard/guarded-page';
import * as input from '@/app/_guard/inputs';
import { Figures } from '@/app/_ui/facts';
import { FilterBar } from '@/app/_ui/filters/filter-bar';
import { Pagination } from '@/app/_ui/filters/pagination';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { SelectField, TextField } from '@/app/_ui/form/fields';
import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import { Notice, StatusBadge } from '@/app/_ui/status';
import { Table } from '@/app/_ui/table';
import { Count, Money } from '@/app/_ui/values';
import { can } from '@/lib/auth/permissions';
import { awaitsApproval } from '@/lib/dunning/assess';
import { REVIEW_VIEWS, reviewDunning, runsUnsent, STAGES } from '@/lib/dunning/review';
import { sum } from '@/lib/money/money';
import { ApproveDialog } from './dialogs';
import { DunningHeader } from './dunning-header';
import { NextStepName, StageBadge, When } from './standing';

const FILTERS = { search: input.text(), stage: z.enum(STAGES), view: z.enum(REVIEW_VIEWS) };

export default guardedPage('office.view', async (visit) => {
  const { db, clock, t, user, query } = visit;
  const [today, filters] = [clock.today(), readFilters(query, FILTERS)];
  const { stages, cases, runningUnsent } = await reviewDunning(db, today, filters);
  const toApprove = can(user, 'dunning.manage') ? cases.rows.filter(awaitsApproval) : [];
  // Ending a contract is decided one at a time.
  const together = toApprove.filter(({ next }) => next?.step !== 'termination');
  return (
    <>
      <DunningHeader visit={visit} current="cases" />
      {runningUnsent > 0 && (
        <Notice tone="warning">
          {t('dunning.unsent.cases', { count: runningUnsent })}{' '}
          <Link href="/dunning/notices?unsent=on">{t('dunning.unsent.show')}</Link>
        </Notice>
      )}
      <Section
        title={t('dunning.byStage')}
        actions={
          <span>
            {t('dunning.overdueInAll')}{' '}
            <Link href="/ageing">
              <Money value={sum(stages.map(({ overdue }) => overdue))} />
            </Link>
          </span>
        }
      >
        <Figures
          figures={stages.map(({ stage, count }) => [
            t(`dunning.stages.${stage}`),
            count > 0 && (
              <Link key={stage} href={`/dunning?stage=${stage}`}>
                <Count value={count} />
              </Link>
            ),
          ])}
        />
      </Section>
      <Section title={t('dunning.pages.cases')} actions={together.length > 1 && <ApproveDialog standings={together} />}>
        <FilterBar filters={filters}>
          <TextField name="search" type="search" label={t('dunning.subscriber')} w={260} />
          <SelectField
            name="stage"
            label={t('dunning.stage')}
            options={STAGES.map((value) => ({ value, label: t(`dunning.stages.${value}`) }))}
            blank={t('ui.filters.all')}
          />
          <SelectField
            name="view"
            label={t('ui.status')}
            options={REVIEW_VIEWS.map((value) => ({ value, label: t(`dunning.views.${value}`) }))}
            blank={t('ui.filters.all')}
          />
        </FilterBar>
        <Table
          label={t('dunning.pages.cases')}
          rows={cases.rows}
          rowKey={({ subscriberId }) => subscriberId}
          empty={t('dunning.none')}
          columns={[
            {
              header: t('dunning.subscriber'),
              cell: ({ subscriberId, subscriber: { name, ref } }) => (
                <>
                  <Link href={`/subscribers/${subscriberId}?tab=dunning`}>{name}</Link> {ref}
                </>
              ),
            },
            { header: t('dunning.overdue'), numeric: true, cell: ({ overdue }) => <Money value={overdue} /> },
            { header: t('dunning.stage'), cell: (row) => <StageBadge standing={row} /> },
            { header: t('dunning.next'), cell: (row) => <NextStepName standing={row} /> },
            {
              header: t('dunning.when.label'),
              cell: (row) => (
                <>
                  <When standing={row} today={today} />{' '}
                  {runsUnsent(row) && <StatusBadge tone="bad">{t('dunning.unsent.badge')}</StatusBadge>}
                </>
              ),
            },
            toApprove.length > 0 && {
              header: t('dunning.decision'),
              cell: (row) => awaitsApproval(row) && <ApproveDialog standings={[row]} button={{ size: 'compact-sm' }} />,
            },
          ]}
        />
        <Pagination of={cases} query={query} />
      </Section>
    </>
  );
});
