import { Group } from '@mantine/core';
import { useLocale, useTranslations } from 'next-intl';
import { Link } from '@/app/_ui/link';
import { StatusBadge } from '@/app/_ui/status';
import { Table } from '@/app/_ui/table';
import { Figure, Money } from '@/app/_ui/values';
import type { PreviewRow } from '@/lib/billing/close/find-preview';
import type { Month } from '@/lib/calendar/dates';
import { formatMoney } from '@/lib/money/money';
import { BillAloneButton, HoldButton } from './subscriber-buttons';

export function PreviewTable({ rows, month, empty }: { rows: PreviewRow[]; month: Month; empty?: string }) {
  const [t, locale] = [useTranslations(), useLocale()];
  return (
    <Table
      label={t('close.preview.comparison')}
      rows={rows}
      empty={empty}
      rowKey={({ subscriber }) => subscriber.id}
      columns={[
        {
          header: t('subscribers.one'),
          cell: ({ subscriber }) => (
            <>
              <Link href={`/subscribers/${subscriber.id}`}>{subscriber.name}</Link> {subscriber.ref}
            </>
          ),
        },
        {
          header: t('close.preview.remark'),
          cell: ({ outlier, isHeld }) => (
            <>
              {outlier && <StatusBadge tone="warning">{t(`close.outliers.${outlier}`)}</StatusBadge>}{' '}
              {isHeld && <StatusBadge tone="info">{t('close.hold.held')}</StatusBadge>}
            </>
          ),
        },
        {
          header: t('close.preview.lastMonth'),
          numeric: true,
          cell: ({ lastMonth }) => (lastMonth ? <Money value={lastMonth} /> : '–'),
        },
        { header: t('close.preview.now'), numeric: true, cell: ({ gross }) => <Money value={gross} /> },
        {
          header: t('close.preview.change'),
          numeric: true,
          cell: ({ change }) => <Figure>{(change.gt(0) ? '+' : '') + formatMoney(change, locale)}</Figure>,
        },
        {
          header: t('close.actions'),
          numeric: true,
          cell: ({ subscriber, isHeld, documents }) =>
            documents > 0 && (
              <Group gap={6} justify="flex-end" wrap="nowrap">
                <HoldButton subscriber={subscriber} isHeld={isHeld} />
                <BillAloneButton subscriber={subscriber} months={[month]} />
              </Group>
            ),
        },
      ]}
    />
  );
}
