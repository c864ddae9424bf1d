import { Group, Text } from '@mantine/core';
import { guardedPage } from '@/app/_guard/guarded-page';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { ActionButton } from '@/app/_ui/form/action-button';
import { DialogForm } from '@/app/_ui/form/dialog-form';
import { Section } from '@/app/_ui/section';
import { Notice } from '@/app/_ui/status';
import { isUnderWay, WorkProgress } from '@/app/_ui/work';
import { formatMonth, monthOf, shiftMonth } from '@/lib/calendar/dates';
import { findImpact } from '@/lib/tariff-drafts/impact/find-impact';
import { countContractsOn } from '@/lib/tariff-drafts/reach';
import { lintOnce } from '@/lib/tariff-drafts/lint-once';
import { shippedTariffs } from '@/lib/tariffs/tariff-files';
import { Changes } from '../../../changes';
import { LintFindings } from '../../../lint-findings';
import { ReachSentences } from '../../../reach-sentences';
import { publish, workOutImpact } from '../actions';
import { draftPage } from '../draft-page';
import { ImpactReport } from './impact-report';

export default guardedPage('tariffs.edit', (visit) =>
  draftPage(visit, 'review', async (draft) => {
    const { db, clock, locale, t, query } = visit;
    const { id: draftId, tariff, reach, obstacles } = draft;
    if (!tariff || !reach) return null;
    // Two lists are paged here, so the address says which one its page is of.
    const impactQuery = query.of === 'bills' ? query : { of: 'bills' };
    const impact = await findImpact(db, draft, readFilters(impactQuery, {}).page);
    const contracts = await countContractsOn(db, reach.versionIds);
    const month = formatMonth(impact?.month ?? shiftMonth(monthOf(clock.today()), -1), locale);
    const isShipped = shippedTariffs().some(({ id }) => id === tariff.id);
    const sentences = <ReachSentences reach={reach} validFrom={tariff.validFrom} contracts={contracts} />;
    return (
      <>
        {reach.previous && draft.baseId !== null && draft.baseId !== reach.previous.id && (
          <Notice tone="warning">{t('tariffDrafts.otherBase')}</Notice>
        )}
        {reach.previous && (
          <Changes
            previous={reach.previous}
            tariff={tariff}
            today={clock.today()}
            query={query.of === 'bills' ? {} : query}
          />
        )}
        <Section
          title={t('tariffDrafts.impact.title', { month })}
          description={contracts > 0 && t('tariffDrafts.impact.help')}
        >
          {contracts === 0 && <Text c="dimmed">{t('tariffDrafts.impact.noContracts')}</Text>}
          {impact && <WorkProgress work={impact} />}
          {impact?.totals && (
            <ImpactReport totals={impact.totals} subscribers={impact.subscribers} query={impactQuery} />
          )}
          {contracts > 0 && draft.problems.length === 0 && !(impact && isUnderWay(impact)) && (
            <Group>
              <ActionButton action={workOutImpact} fixed={{ draftId }}>
                {t(impact ? 'rerating.repeat' : 'tariffDrafts.impact.submit')}
              </ActionButton>
            </Group>
          )}
        </Section>
        <Section title={t('lint.title')}>
          <LintFindings findings={lintOnce(tariff, draft.locate)} />
        </Section>
        <Section title={t('tariffs.reach.title')}>
          {sentences}
          {isShipped && <Text>{t('tariffs.passedOver.fromNowOn')}</Text>}
          {obstacles.length > 0 ? (
            <Notice tone="info">{t('tariffDrafts.mendFirst')}</Notice>
          ) : (
            <Group>
              <DialogForm
                label={t('tariffDrafts.publish')}
                button={{ variant: 'filled' }}
                action={publish}
                fixed={{ draftId, seen: draft.checksum, previousId: reach.previous?.id ?? null }}
                submit={t('tariffDrafts.publish')}
              >
                {sentences}
                <Text>{t('tariffDrafts.publishHelp')}</Text>
              </DialogForm>
            </Group>
          )}
        </Section>
      </>
    );
  }),
);
