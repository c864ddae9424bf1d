import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Link } from '@/app/_ui/link';
import { Notice } from '@/app/_ui/status';
import { Table } from '@/app/_ui/table';
import { Words } from '@/app/_ui/values';
import type { BillFailure } from '@/lib/billing/bill-batch';

interface Props {
  failures: BillFailure[];
  /** What can be done about one. */
  action?: (failure: BillFailure) => ReactNode;
}

export function Failures({ failures, action }: Props) {
  const t = useTranslations();
  if (failures.length === 0) return null;
  return (
    <>
      <Notice tone="bad">{t('billRuns.failuresHelp', { count: failures.length })}</Notice>
      <Table
        label={t('billRuns.failures')}
        rows={failures}
        rowKey={({ subscriberId }) => subscriberId}
        columns={[
          {
            header: t('subscribers.one'),
            cell: ({ subscriberId, name }) => <Link href={`/subscribers/${subscriberId}`}>{name}</Link>,
          },
          { header: t('ui.errors.cause'), cell: ({ reason }) => <Words value={reason} /> },
          action !== undefined && { header: t('close.actions'), numeric: true, cell: action },
        ]}
      />
    </>
  );
}
