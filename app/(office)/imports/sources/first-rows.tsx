import { Text } from '@mantine/core';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { StatusBadge } from '@/app/_ui/status';
import { Table } from '@/app/_ui/table';
import { Figure, Instant, Phone, Usage, Words } from '@/app/_ui/values';
import { Warnings } from '@/app/_ui/warnings';
import type { SourcePreview } from '@/lib/call-imports/sources/preview-source';
import type { CallRecord } from '@/lib/calls/call-record';

type Row = SourcePreview['rows'][number];

const ofRecord = (show: (record: CallRecord) => ReactNode) => (row: Row) =>
  row.outcome === 'record' && show(row.record);

function Outcome({ row }: { row: Row }) {
  const t = useTranslations('sources');
  if (row.outcome === 'record') {
    if (row.contractRef === null) return <StatusBadge tone="warning">{t('row.noContract')}</StatusBadge>;
    return <StatusBadge tone="good">{t('row.paidBy', { ref: row.contractRef })}</StatusBadge>;
  }
  return (
    <>
      <StatusBadge tone={row.outcome === 'rejected' ? 'bad' : 'neutral'}>{t(`row.${row.outcome}`)}</StatusBadge>{' '}
      <Words value={row.reason} />
    </>
  );
}

export function FirstRows({ preview: { format, rows, warnings } }: { preview: SourcePreview }) {
  const t = useTranslations();
  return (
    <>
      <Text>{t('sources.readAs', { format: t(`imports.formats.${format}`) })}</Text>
      <Table<Row>
        label={t('sources.firstRows')}
        rows={rows}
        columns={[
          { header: t('imports.line'), cell: ({ line }) => <Figure>{line}</Figure> },
          { header: t('sources.row.time'), cell: ofRecord(({ answeredAt }) => <Instant value={answeredAt} />) },
          { header: t('sources.row.from'), cell: ofRecord(({ from }) => <Phone value={from} />) },
          { header: t('sources.row.to'), cell: ofRecord(({ to }) => <Phone value={to} />) },
          {
            header: t('sources.row.usage'),
            numeric: true,
            cell: ofRecord(({ service, quantity }) => <Usage service={service} quantity={quantity} />),
          },
          { header: t('sources.row.outcome'), cell: (row) => <Outcome row={row} /> },
        ]}
      />
      <Warnings warnings={warnings} />
    </>
  );
}
