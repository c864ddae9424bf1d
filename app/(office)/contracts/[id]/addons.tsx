import { Group } from '@mantine/core';
import { useTranslations } from 'next-intl';
import { DateField, FieldRow, TextField } from '@/app/_ui/form/fields';
import { Section } from '@/app/_ui/section';
import { Table } from '@/app/_ui/table';
import { can } from '@/lib/auth/permissions';
import { type IsoDate, later } from '@/lib/calendar/dates';
import {
  type AddonOrder,
  agreementOn,
  type ContractHistory,
  isInService,
  variantOn,
} from '@/lib/contract-history/history';
import { addonOfOrder, isWithdrawable } from '@/lib/contracts/end-addon';
import { orderableAddons } from '@/lib/contracts/orderable-addons';
import { AddonFields } from '../fields/addon-fields';
import * as actions from './actions';
import { ChangeDialog } from './change-dialog';
import { daysOf, isOver, PeriodState } from './period-state';
import type { ContractSectionProps } from './section-props';

interface RowProps {
  contract: ContractHistory;
  order: AddonOrder;
  name: string;
  today: IsoDate;
}

function OrderButtons({ contract, order, name, today }: RowProps) {
  const t = useTranslations('contractPage.addons');
  const { noticeMonths, wholeMonths } = addonOfOrder(contract, order);
  const shared = { contract, fixed: { orderId: order.id }, small: true };
  return (
    <Group gap="xs" justify="flex-end">
      {isWithdrawable(contract, order, today) && (
        <ChangeDialog
          {...shared}
          label={t('withdraw')}
          title={t('withdrawTitle', { name })}
          preview={actions.previewWithdrawal}
          action={actions.confirmWithdrawal}
        />
      )}
      <ChangeDialog
        {...shared}
        label={t('end')}
        title={t('endTitle', { name })}
        preview={actions.previewAddonEnd}
        action={actions.confirmAddonEnd}
        defaults={{ quantity: order.quantity, on: noticeMonths ? today : later(today, order.from) }}
      >
        <FieldRow>
          {order.quantity > 1 && (
            <TextField name="quantity" label={t('howMany', { count: order.quantity })} inputMode="numeric" />
          )}
          <DateField
            name="on"
            label={t(noticeMonths ? 'noticeOn' : 'lastDay')}
            description={wholeMonths && t('toMonthEnd')}
          />
        </FieldRow>
      </ChangeDialog>
    </Group>
  );
}

export function Addons({ visit: { clock, user, locale, t }, contract }: ContractSectionProps) {
  const today = clock.today();
  const day = later(today, contract.start);
  const canEdit = can(user, 'contracts.edit') && isInService(contract, day);
  const orderable = canEdit ? orderableAddons(contract, today) : [];
  const rows = contract.addons
    .map((order) => ({ order, name: addonOfOrder(contract, order).name[locale], days: daysOf(contract, order) }))
    .sort((one, other) => Number(isOver(one.days, today)) - Number(isOver(other.days, today)));

  return (
    <Section
      title={t('contractPage.addons.title')}
      actions={
        orderable.length > 0 && (
          <ChangeDialog
            contract={contract}
            label={t('contractPage.addons.order')}
            preview={actions.previewOrder}
            action={actions.confirmOrder}
            defaults={{ from: day }}
          >
            <AddonFields
              addons={agreementOn(contract, day).tariff.addons}
              room={Object.fromEntries(orderable.map(({ addon, room }) => [addon.id, room]))}
              variant={variantOn(contract, day)}
            />
          </ChangeDialog>
        )
      }
    >
      <Table
        label={t('contractPage.addons.title')}
        rows={rows}
        rowKey={({ order }) => order.id}
        empty={t('contractPage.addons.none')}
        columns={[
          { header: t('signing.addon'), cell: ({ name }) => name },
          { header: t('signing.quantity'), numeric: true, cell: ({ order }) => order.quantity },
          { header: t('contractPage.periods.title'), cell: ({ days }) => <PeriodState days={days} today={today} /> },
          canEdit && {
            header: t('contractPage.actions'),
            numeric: true,
            cell: ({ order, name, days }) =>
              !isOver(days, today) && <OrderButtons {...{ contract, order, name, today }} />,
          },
        ]}
      />
    </Section>
  );
}
