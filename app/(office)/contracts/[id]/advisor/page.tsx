import { found, pathId } from '@/app/_guard/found';
import { guardedPage } from '@/app/_guard/guarded-page';
import * as input from '@/app/_guard/inputs';
import { FilterBar } from '@/app/_ui/filters/filter-bar';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { CheckboxField, SelectField } from '@/app/_ui/form/fields';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { Notice } from '@/app/_ui/status';
import { advise } from '@/lib/advisor/advise';
import { can } from '@/lib/auth/permissions';
import { formatDate } from '@/lib/calendar/dates';
import { agreementOn } from '@/lib/contract-history/history';
import { loadHistories } from '@/lib/contract-history/load-histories';
import { OffersTable } from './offers-table';

const FILTERS = { term: input.wholeNumber, all: input.checkbox };

export default guardedPage('office.view', async ({ db, clock, locale, params, query, t, user }) => {
  const history = found((await loadHistories(db, { id: pathId(params.id) }))[0]);
  const { id, ref } = history;
  const filters = readFilters(query, FILTERS);
  // 0 is an indefinite time.
  const { term = agreementOn(history, clock.today()).termMonths ?? 0 } = filters;
  const advice = await advise(db, history, clock.today(), term || null);
  return (
    <>
      <PageHeader
        title={t('advisor.of', { ref })}
        parent={{ href: `/contracts/${id}`, label: t('contracts.named', { ref }) }}
        description={
          advice &&
          t('advisor.basis', {
            calls: advice.calls,
            from: formatDate(advice.from, locale),
            until: formatDate(advice.until, locale),
          })
        }
      />
      {!advice && <Notice tone="info">{t('advisor.noCalls')}</Notice>}
      {advice && (
        <>
          <Section title={t('advisor.present')}>
            <OffersTable label={t('advisor.present')} offers={[advice.present]} />
          </Section>
          <Section title={t('advisor.offers')} description={t('advisor.offersHelp')}>
            <FilterBar filters={{ ...filters, term }} submit={t('advisor.compare')}>
              <SelectField
                name="term"
                label={t('advisor.term')}
                options={[0, ...advice.terms].map((months) => ({
                  value: String(months),
                  label: months === 0 ? t('contracts.indefinite') : t('advisor.months', { months }),
                }))}
              />
              <CheckboxField name="all" label={t('advisor.all')} mb={8} />
            </FilterBar>
            <OffersTable
              label={t('advisor.offers')}
              offers={advice.offers.filter(({ isBestOfPlan }) => filters.all || isBestOfPlan)}
              against={advice.present}
              annex={can(user, 'contracts.edit') && history.end === null ? `/contracts/${id}/annex` : undefined}
            />
          </Section>
        </>
      )}
    </>
  );
});
