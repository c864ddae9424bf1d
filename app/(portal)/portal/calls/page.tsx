import { Group, Stack, Text } from '@mantine/core';
import * as input from '@/app/_guard/inputs';
import { portalPage } from '@/app/_guard/portal';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { ButtonLink } from '@/app/_ui/link';
import { Columns, Section } from '@/app/_ui/section';
import { BundleUsage, Money } from '@/app/_ui/values';
import { firstDayOf, formatMonth, lastDayOf, monthOf } from '@/lib/calendar/dates';
import { formatInstant } from '@/lib/calendar/zone';
import { loadOwnMonth } from '@/lib/portal/usage';
import { Bundles, Meter } from '../_parts/bundles';
import { Headline } from '../_parts/receipt';
import { Caption } from '../_parts/rows';
import { CallsHeader } from './calls-header';
import { History } from './history';
import { NextBill } from './next-bill';

export default portalPage(async (visit) => {
  const { db, clock, locale, query, subscriberId, t } = visit;
  const thisMonth = monthOf(clock.today());
  const { month = thisMonth } = readFilters(query, { month: input.month });
  const { gross, kinds, bundles, unrated, lastCallAt } = await loadOwnMonth(db, subscriberId, month);

  return (
    <>
      <CallsHeader current="summary" />
      <Columns>
        <Stack>
          <Section title={t('portal.usage.title', { month: formatMonth(month, locale) })}>
            <div>
              <Headline amount={gross} />
              <Caption>{t('portal.usage.beyondFees')}</Caption>
            </div>
            {kinds.length === 0 && <Text c="dimmed">{t('portal.usage.none')}</Text>}
            {kinds.map((total) => (
              <div key={total.kind}>
                <Group justify="space-between">
                  {t(`portal.usage.kinds.${total.kind}`)}
                  <strong>
                    <Money value={total.gross} />
                  </strong>
                </Group>
                {gross.gt(0) && <Meter share={total.gross.div(gross).toNumber()} />}
                <Caption>
                  {total.kind !== 'sms' && `${t('portal.usage.count', { count: total.count })} · `}
                  <BundleUsage service={total.kind === 'sms' ? 'sms' : 'call'} quantity={total.quantity} />
                </Caption>
              </div>
            ))}
            {unrated > 0 && <Text>{t('portal.usage.unrated', { count: unrated })}</Text>}
            {lastCallAt && month === thisMonth && (
              <Caption>{t('portal.usage.asOf', { time: formatInstant(lastCallAt, locale) })}</Caption>
            )}
            <ButtonLink
              href={`/portal/calls/list?from=${firstDayOf(month)}&until=${lastDayOf(month)}`}
              variant="default"
            >
              {t('portal.bill.seeCalls')}
            </ButtonLink>
          </Section>
          {bundles.length > 0 && (
            <Section title={t('portal.usage.bundles')} description={t('portal.usage.bundlesHelp')}>
              <Bundles bundles={bundles} />
            </Section>
          )}
        </Stack>
        {month === thisMonth && <NextBill visit={visit} />}
      </Columns>
      <History visit={visit} />
    </>
  );
});
