import { guardedPage } from '@/app/_guard/guarded-page';
import { MonthField } from '@/app/_ui/form/fields';
import { Form } from '@/app/_ui/form/form';
import { Section } from '@/app/_ui/section';
import { Notice } from '@/app/_ui/status';
import { can } from '@/lib/auth/permissions';
import { earlier, monthOf, monthsBetween, shiftMonth } from '@/lib/calendar/dates';
import { findVersionReach } from '@/lib/tariff-drafts/versions';
import { lintOnce } from '@/lib/tariff-drafts/lint-once';
import { moveContracts } from '../../actions';
import { Changes } from '../../changes';
import { LintFindings } from '../../lint-findings';
import { ReachSentences } from '../../reach-sentences';
import { versionPage } from '../version-page';

const MONTHS_BACK = 24;

export default guardedPage('office.view', (visit) =>
  versionPage(visit, 'changes', async (version) => {
    const { db, clock, user, t, query } = visit;
    const { id, tariff } = version;
    const reach = await findVersionReach(db, version);
    const month = monthOf(clock.today());
    const months = monthsBetween(earlier(shiftMonth(month, -MONTHS_BACK), reach.parkedSince), month).reverse();
    return (
      <>
        <Section title={t('tariffs.reach.title')} description={t('tariffs.reach.onIt', { contracts: reach.contracts })}>
          {reach.isMended ? (
            <Notice tone="info">{t('tariffs.reach.mended')}</Notice>
          ) : (
            <ReachSentences reach={reach} validFrom={tariff.validFrom} contracts={reach.elsewhere} />
          )}
        </Section>
        {reach.kind === 'mend' && !reach.isMended && reach.elsewhere > 0 && can(user, 'calls.manage') && (
          <Section title={t('tariffs.move.title')} description={t('tariffs.move.help')}>
            <Form
              action={moveContracts}
              fixed={{ moveToVersionId: id }}
              defaults={{ since: reach.parkedSince ?? month }}
              submit={t('rerating.submit')}
            >
              <MonthField
                name="since"
                label={t('rerating.since')}
                months={months}
                description={reach.parkedSince && t('tariffs.move.parked')}
              />
            </Form>
          </Section>
        )}
        {reach.previous && <Changes previous={reach.previous} tariff={tariff} today={clock.today()} query={query} />}
        <Section title={t('lint.title')}>
          <LintFindings findings={lintOnce(tariff)} />
        </Section>
      </>
    );
  }),
);
