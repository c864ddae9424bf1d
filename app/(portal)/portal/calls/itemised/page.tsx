import { Group } from '@mantine/core';
import { portalPage } from '@/app/_guard/portal';
import { MonthField, SelectField } from '@/app/_ui/form/fields';
import { Form } from '@/app/_ui/form/form';
import { DownloadButton } from '@/app/_ui/link';
import { RemovedCalls } from '@/app/_ui/removed-calls';
import { Columns, Section } from '@/app/_ui/section';
import { formatMonth, monthOf } from '@/lib/calendar/dates';
import { findRemovedMonths } from '@/lib/calls/frozen-months';
import { listOwnContracts } from '@/lib/portal/contracts';
import { listOwnItemisedMonths } from '@/lib/portal/itemised';
import { Row, Rows } from '../../_parts/rows';
import { CallsHeader } from '../calls-header';
import { orderCopy, previewCopy } from './actions';

export default portalPage(async ({ db, clock, locale, subscriberId, t }) => {
  const [withCalls, removed, contracts] = await Promise.all([
    listOwnItemisedMonths(db, subscriberId),
    findRemovedMonths(db, { subscriberId }),
    listOwnContracts(db, clock.today(), subscriberId),
  ]);
  const months = withCalls.filter((month) => !removed.includes(month));
  const downloads = (month: string) =>
    ['PDF', 'CSV'].map((format) => (
      <DownloadButton
        key={format}
        href={`/portal/calls/itemised/${month}/${format.toLowerCase()}`}
        aria-label={`${format}: ${formatMonth(month, locale)}`}
        variant="default"
        px={10}
      >
        {format}
      </DownloadButton>
    ));

  return (
    <>
      <CallsHeader current="itemised" />
      <Columns>
        <Section title={t('portal.itemised.title')} description={t('portal.itemised.help')}>
          <Rows empty={t('portal.itemised.none')}>
            {months.map((month) => (
              <Row
                key={month}
                title={formatMonth(month, locale)}
                trailing={<Group gap={6}>{downloads(month)}</Group>}
              />
            ))}
          </Rows>
          <RemovedCalls months={removed} />
        </Section>
        {months.length > 0 && (
          <Section title={t('portal.itemised.byPost')} description={t('portal.itemised.byPostHelp')}>
            <Form
              preview={previewCopy}
              previewLabel={t('portal.order.showPrice')}
              action={orderCopy}
              submit={t('portal.itemised.order')}
              done={t('portal.help.sent')}
              next="/portal/help"
              defaults={{
                month: months.find((month) => month < monthOf(clock.today())) ?? months[0],
                contractId: contracts[0]?.id,
              }}
            >
              <MonthField name="month" label={t('portal.itemised.month')} months={months} />
              <SelectField
                name="contractId"
                label={t('portal.contracts.one')}
                options={contracts.map(({ id, ref, plan }) => ({
                  value: String(id),
                  label: `${ref} · ${plan[locale]}`,
                }))}
              />
            </Form>
          </Section>
        )}
      </Columns>
    </>
  );
});
