import { Text } from '@mantine/core';
import { DateField, TextField } from '@/app/_ui/form/fields';
import { Section } from '@/app/_ui/section';
import { Table } from '@/app/_ui/table';
import { Day, Money } from '@/app/_ui/values';
import { can } from '@/lib/auth/permissions';
import { monthOf } from '@/lib/calendar/dates';
import { agreementOn, variantOn } from '@/lib/contract-history/history';
import { freeLeftIn, listPurchases } from '@/lib/contracts/list-purchases';
import { grantsDeviceRelief } from '@/lib/contracts/offers';
import { counted } from '@/lib/contracts/wording';
import { formatAmount, formatMoney } from '@/lib/money/money';
import { PurchaseFields } from '../fields/purchase-fields';
import * as actions from './actions';
import { ChangeDialog } from './change-dialog';
import type { ContractSectionProps } from './section-props';

export function Purchases({ visit: { clock, user, locale, t }, contract }: ContractSectionProps) {
  const today = clock.today();
  const { tariff } = agreementOn(contract, today);
  const canEdit = can(user, 'contracts.edit');
  const allowances = tariff.services
    .filter(({ freeEachMonth }) => freeEachMonth)
    .map((service) => {
      const left = formatAmount(freeLeftIn(contract, service, monthOf(today)), locale).replace(/[.,]00$/, '');
      return t('contractPage.purchases.freeLeft', {
        name: service.name[locale],
        left,
        all: service.freeEachMonth ?? 0,
      });
    });

  return (
    <Section
      title={t('contractPage.purchases.title')}
      description={allowances.join(' ')}
      actions={
        canEdit &&
        tariff.services.length > 0 && (
          <ChangeDialog
            contract={contract}
            label={t('signing.addPurchase')}
            preview={actions.previewPurchase}
            action={actions.confirmPurchase}
            defaults={{ date: today }}
          >
            <PurchaseFields
              services={tariff.services}
              hasDeviceRelief={grantsDeviceRelief(tariff)}
              variant={variantOn(contract, today)}
            />
            <DateField name="date" label={t('contractPage.purchases.date')} />
          </ChangeDialog>
        )
      }
    >
      <Table
        label={t('contractPage.purchases.title')}
        rows={listPurchases(contract)}
        rowKey={({ id }) => id}
        empty={t('contractPage.purchases.none')}
        columns={[
          { header: t('contractPage.purchases.date'), cell: ({ date }) => <Day value={date} /> },
          {
            header: t('signing.service'),
            cell: ({ name, quantity, regularPrice, qualifiesForFree }) => (
              <>
                {counted(name, quantity)[locale]}
                <Text size="xs" c="dimmed">
                  {regularPrice &&
                    t('contractPage.purchases.withRelief', { amount: formatMoney(regularPrice, locale) })}
                  {qualifiesForFree && t('contractPage.purchases.countsAsFree')}
                </Text>
              </>
            ),
          },
          { header: t('ui.amounts.net'), numeric: true, cell: ({ net }) => <Money value={net} /> },
          canEdit && {
            header: t('contractPage.actions'),
            numeric: true,
            cell: ({ id, name }) => (
              <ChangeDialog
                contract={contract}
                fixed={{ purchaseId: id }}
                small
                label={t('contractPage.purchases.cancel')}
                title={t('contractPage.purchases.cancelTitle', { name: name[locale] })}
                preview={actions.previewCancellation}
                action={actions.confirmCancellation}
              >
                <TextField
                  name="reason"
                  label={t('contractPage.purchases.reason')}
                  description={t('contractPage.purchases.cancelHelp')}
                />
              </ChangeDialog>
            ),
          },
        ]}
      />
    </Section>
  );
}
