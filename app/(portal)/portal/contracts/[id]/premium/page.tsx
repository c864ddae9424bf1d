import { Text } from '@mantine/core';
import { found, pathId } from '@/app/_guard/found';
import { portalPage } from '@/app/_guard/portal';
import { CheckboxField, SelectField } from '@/app/_ui/form/fields';
import { Form } from '@/app/_ui/form/form';
import { Columns, Section } from '@/app/_ui/section';
import { PREMIUM_THRESHOLDS } from '@/lib/limits/contract-limits';
import { formatMoney } from '@/lib/money/money';
import { findPremiumSettings } from '@/lib/portal/premium';
import { Headline } from '../../../_parts/receipt';
import { savePremium } from '../actions';
import { TaskHeader } from '../task-header';

export default portalPage(async ({ db, clock, locale, params, subscriberId, t }) => {
  const contractId = pathId(params.id);
  const settings = found(await findPremiumSettings(db, clock.today(), { subscriberId, contractId }));
  const { ref, spent, credit, barredByDefault, ...choice } = settings;

  return (
    <>
      <TaskHeader task="premium" contractId={contractId} contract={ref} />
      <Columns>
        <Section title={t('portal.premium.settings')}>
          <Form
            action={savePremium}
            fixed={{ contractId }}
            defaults={{ ...choice }}
            submit={t('ui.form.save')}
            done={t('portal.saved')}
          >
            <SelectField
              name="threshold"
              label={t('portal.premium.threshold')}
              description={t('portal.premium.thresholdHelp')}
              options={PREMIUM_THRESHOLDS.map((amount) => ({ value: String(amount), label: `${amount} zł` }))}
            />
            <CheckboxField name="isBarred" label={t('portal.premium.bar')} description={t('portal.premium.barHelp')} />
            {barredByDefault.length > 0 && (
              <CheckboxField
                name="isDefaultBarOff"
                label={t('portal.premium.allow', { prefixes: barredByDefault.join(', ') })}
                description={t('portal.premium.allowHelp')}
              />
            )}
          </Form>
        </Section>
        <Section title={t('portal.premium.spent')}>
          <Headline amount={spent} />
          {credit && (
            <Text>
              {t('portal.premium.credit', {
                limit: formatMoney(credit.limit, locale),
                used: formatMoney(credit.used, locale),
              })}
            </Text>
          )}
        </Section>
      </Columns>
    </>
  );
});
