import { Text } from '@mantine/core';
import { z } from 'zod';
import { found, pathPart } from '@/app/_guard/found';
import * as input from '@/app/_guard/inputs';
import { portalPage } from '@/app/_guard/portal';
import { Facts } from '@/app/_ui/facts';
import { PageHeader } from '@/app/_ui/page-header';
import { Columns, Section } from '@/app/_ui/section';
import { BundleUsage } from '@/app/_ui/values';
import { recordCallView } from '@/lib/audit/record-call-view';
import { formatInstant } from '@/lib/calendar/zone';
import { formatNumber } from '@/lib/numbering/normalise';
import { explainOwnCall } from '@/lib/portal/calls';
import { Headline, Receipt } from '../../../_parts/receipt';
import { Caption } from '../../../_parts/rows';
import { unbroken } from '../../../_parts/unbroken';

export default portalPage(async ({ db, context, locale, params, subscriberId, t }) => {
  const key = { month: pathPart(input.month, params.month), id: pathPart(z.guid(), params.id) };
  const call = found(await explainOwnCall(db, subscriberId, key));
  await recordCallView(db, context, subscriberId, 'call', { month: key.month });
  const { service, quantity, gross, vat, working } = call;
  const steps = working.flatMap(({ text, amount }) => (amount ? [{ label: text[locale], amount }] : []));

  return (
    <>
      <PageHeader
        title={t(`portal.calls.to.${service}`, { number: unbroken(call.toNumber) })}
        parent={{ href: '/portal/calls/list', label: t('portal.calls.listTitle') }}
      />
      <Columns>
        <Section title={t('portal.calls.why')}>
          {gross && <Headline amount={gross} />}
          <Text>{t(`portal.calls.reasons.${call.reason}`)}</Text>
          {gross && steps.length > 0 && (
            <Receipt
              lines={[...steps, vat && { label: t('portal.vat'), amount: vat }]}
              total={{ label: t('portal.total'), amount: gross }}
            />
          )}
          {vat && <Caption>{t('portal.calls.vatHelp')}</Caption>}
        </Section>
        <Section title={t('portal.details')}>
          <Facts
            facts={[
              [t('portal.calls.when'), formatInstant(call.answeredAt, locale)],
              [t('portal.calls.from'), call.sender ?? formatNumber(call.fromNumber)],
              [t('portal.calls.length'), <BundleUsage key="length" service={service} quantity={quantity} />],
              [t('portal.calls.kind'), call.kind?.[locale]],
              [
                t('portal.calls.rate'),
                working.flatMap(({ text, amount }) => (amount ? [] : [text[locale]])).join('. '),
              ],
            ]}
          />
        </Section>
      </Columns>
    </>
  );
});
