import { Text } from '@mantine/core';
import { found, pathId } from '@/app/_guard/found';
import { portalPage } from '@/app/_guard/portal';
import { DialogForm } from '@/app/_ui/form/dialog-form';
import { LongTextField } from '@/app/_ui/form/fields';
import { Columns, Section } from '@/app/_ui/section';
import { Notice } from '@/app/_ui/status';
import { formatDate } from '@/lib/calendar/dates';
import { formatMoney } from '@/lib/money/money';
import { findCheaperPlans, type PlanOffer } from '@/lib/portal/plans';
import type { Text as Words } from '@/lib/text/text';
import { Receipt } from '../../../_parts/receipt';
import { Caption } from '../../../_parts/rows';
import { askForPlan } from '../actions';
import { TaskHeader } from '../task-header';

export default portalPage(async ({ db, clock, locale, params, subscriberId, t }) => {
  const contractId = pathId(params.id);
  const { ref, comparison } = found(await findCheaperPlans(db, clock.today(), { subscriberId, contractId }));
  const header = <TaskHeader task="plans" contractId={contractId} contract={ref} />;
  if (!comparison) {
    return (
      <>
        {header}
        <Notice tone="info">{t('portal.plans.noCalls')}</Notice>
      </>
    );
  }
  const { from, until, calls, present, cheaper } = comparison;
  const listed = (names: Words[]) => names.map((name) => name[locale]).join(', ');
  const costs = (offer: PlanOffer) => (
    <Receipt
      lines={[
        { label: t('portal.plans.fees'), caption: listed(offer.packs), amount: offer.fees },
        { label: t('portal.plans.calls'), amount: offer.calls },
      ]}
      total={{ label: t('portal.plans.total'), amount: offer.total }}
    />
  );

  return (
    <>
      {header}
      {cheaper.length === 0 && <Notice tone="good">{t('portal.plans.cheapest')}</Notice>}
      <Columns>
        <Section title={t('portal.plans.present', { plan: present.plan[locale] })}>
          {costs(present)}
          <Caption>
            {t('portal.plans.basis', { calls, from: formatDate(from, locale), until: formatDate(until, locale) })}{' '}
            {t('portal.withVat')}
          </Caption>
        </Section>
        {cheaper.map((offer) => {
          const { planId, plan, termMonths, switching, lacks } = offer;
          return (
            <Section
              key={planId}
              title={plan[locale]}
              description={termMonths ? t('portal.plans.term', { months: termMonths }) : t('portal.plans.noTerm')}
            >
              <Notice tone="good">
                <strong>
                  {t('portal.plans.saving', { amount: formatMoney(present.total.minus(offer.total), locale) })}
                </strong>
              </Notice>
              {costs(offer)}
              {switching.gt(0) && (
                <Text>{t('portal.plans.switching', { amount: formatMoney(switching, locale) })}</Text>
              )}
              {lacks.length > 0 && <Text>{t('portal.plans.lacks', { names: listed(lacks) })}</Text>}
              <DialogForm
                label={t('portal.plans.ask')}
                title={plan[locale]}
                button={{ mt: 'auto' }}
                action={askForPlan}
                fixed={{ contractId, planId }}
                submit={t('portal.help.send')}
                done={t('portal.help.sent')}
                next="/portal/help"
              >
                <Text>{t('portal.plans.askHelp')}</Text>
                <LongTextField name="message" label={t('portal.plans.message')} />
              </DialogForm>
            </Section>
          );
        })}
      </Columns>
    </>
  );
});
