import { Text } from '@mantine/core';
import type { PortalVisit } from '@/app/_guard/portal';
import type { Preview } from '@/app/_ui/form/form';
import { formatDate, formatMonth } from '@/lib/calendar/dates';
import type { OrderQuote } from '@/lib/portal/quote-order';
import { Receipt } from './receipt';

export function orderPreview({ locale, t }: PortalVisit, { monthly, from, nextBill }: OrderQuote): Preview {
  const lines = [
    {
      label: t('portal.order.monthly'),
      caption: t('ui.since', { date: formatDate(from, locale) }),
      amount: monthly,
    },
    {
      label: t('portal.order.nextBill', { month: formatMonth(nextBill.month, locale) }),
      caption: t('portal.order.nextBillHelp'),
      amount: nextBill.after.minus(nextBill.before),
    },
  ];
  return {
    content: (
      <>
        <Receipt lines={lines} />
        <Text c="dimmed">{t('portal.withVat')}</Text>
      </>
    ),
  };
}
