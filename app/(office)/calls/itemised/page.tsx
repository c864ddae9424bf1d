import { Group, Text } from '@mantine/core';
import { found } from '@/app/_guard/found';
import { guardedPage } from '@/app/_guard/guarded-page';
import * as input from '@/app/_guard/inputs';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { DialogForm } from '@/app/_ui/form/dialog-form';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { StatusBadge } from '@/app/_ui/status';
import { Table } from '@/app/_ui/table';
import { can } from '@/lib/auth/permissions';
import { formatMonth } from '@/lib/calendar/dates';
import { frozenMonths } from '@/lib/calls/frozen-months';
import { type ItemisedFee, listItemisedFees } from '@/lib/contracts/itemised-fee';
import { listItemisedMonths } from '@/lib/itemised/itemised-bill';
import { formatMoney } from '@/lib/money/money';
import { findSubscriber } from '@/lib/subscribers/find-subscriber';
import { chargeFee } from './actions';
import { ItemisedLinks } from './itemised-links';

export default guardedPage('office.view', async ({ db, clock, user, locale, t, query }) => {
  const { id, name } = found(await findSubscriber(db, found(readFilters(query, { subscriber: input.id }).subscriber)));
  const [months, fees] = await Promise.all([listItemisedMonths(db, id), listItemisedFees(db, clock.today(), id)]);
  const frozen = await frozenMonths(db);

  function offer({ contractId, contract, month, gross, isCharged }: ItemisedFee) {
    const words = { contract, amount: formatMoney(gross, locale), month: formatMonth(month, locale) };
    if (isCharged)
      return (
        <StatusBadge tone="good" key={contract}>
          {t('documents.itemised.charged', words)}
        </StatusBadge>
      );
    return (
      <DialogForm
        key={contract}
        label={t('documents.itemised.charge', words)}
        button={{ size: 'compact-sm' }}
        action={chargeFee}
        fixed={{ contractId, month }}
        submit={t('documents.itemised.confirm')}
      >
        <Text>{t('documents.itemised.chargeHelp', words)}</Text>
      </DialogForm>
    );
  }

  return (
    <>
      <PageHeader
        title={t('documents.itemised.title')}
        description={t('documents.itemised.help')}
        parent={{ href: `/subscribers/${id}`, label: name }}
      />
      <Section>
        <Table
          label={t('documents.itemised.title')}
          rows={months}
          rowKey={(month) => month}
          empty={t('calls.none')}
          columns={[
            { header: t('billRuns.month'), cell: (month) => formatMonth(month, locale) },
            {
              header: t('invoices.file'),
              cell: (month) => <ItemisedLinks subscriberId={id} month={month} frozen={frozen} />,
            },
            fees.length > 0 &&
              can(user, 'subscribers.edit') && {
                header: t('documents.itemised.fee'),
                cell: (month) => <Group gap={6}>{fees.filter((fee) => fee.month === month).map(offer)}</Group>,
              },
          ]}
        />
      </Section>
    </>
  );
});
