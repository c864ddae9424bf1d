import { Group } from '@mantine/core';
import { useTranslations } from 'next-intl';
import { amountColumns } from '@/app/_ui/amounts';
import { DownloadLink, Link } from '@/app/_ui/link';
import { StatusBadge } from '@/app/_ui/status';
import { Table } from '@/app/_ui/table';
import { Day, Figure, Money } from '@/app/_ui/values';
import type { IsoDate } from '@/lib/calendar/dates';
import type { ListedDocument } from '@/lib/documents/list-documents';
import { isOverdue, type OpenItem } from '@/lib/payments/open-items';

interface Props {
  documents: ListedDocument[];
  withSubscriber?: boolean;
  /** Given the subscribers' unpaid documents, each row shows what is left to pay in place of its VAT. */
  unpaid?: { items: OpenItem[]; today: IsoDate };
}

function LeftToPay({ item, today }: { item: OpenItem | undefined; today: IsoDate }) {
  const t = useTranslations('payments.documentStates');
  if (!item) return <StatusBadge tone="good">{t('settled')}</StatusBadge>;
  return (
    <>
      {isOverdue(item, today) && <StatusBadge tone="bad">{t('overdue')}</StatusBadge>} <Money value={item.open} />
    </>
  );
}

export function InvoicesTable({ documents, withSubscriber = true, unpaid }: Props) {
  const t = useTranslations();
  const amounts = amountColumns(t).filter(({ header }) => !unpaid || header !== t('ui.amounts.vat'));
  return (
    <Table
      label={t('invoices.title')}
      rows={documents}
      empty={t('invoices.none')}
      columns={[
        {
          header: t('invoices.number'),
          cell: ({ id, number, kind }) => (
            <Group gap={4}>
              <Link href={`/invoices/${id}`}>
                <Figure>{number}</Figure>
              </Link>
              {kind !== 'invoice' && <StatusBadge tone="neutral">{t(`invoices.kinds.${kind}`)}</StatusBadge>}
            </Group>
          ),
        },
        withSubscriber && {
          header: t('subscribers.one'),
          cell: ({ subscriber }) => <Link href={`/subscribers/${subscriber.id}`}>{subscriber.name}</Link>,
        },
        { header: t('invoices.issuedOn'), cell: ({ issuedOn }) => <Day value={issuedOn} /> },
        { header: t('invoices.dueOn'), cell: ({ dueOn }) => <Day value={dueOn} /> },
        ...amounts,
        unpaid !== undefined && {
          header: t('invoices.leftToPay'),
          numeric: true,
          cell: ({ id, gross }) =>
            gross.gt(0) && (
              <LeftToPay item={unpaid.items.find(({ documentId }) => documentId === id)} today={unpaid.today} />
            ),
        },
        {
          header: t('invoices.file'),
          numeric: true,
          cell: ({ id, number }) => (
            <DownloadLink href={`/invoices/${id}/pdf`} aria-label={`PDF ${number}`}>
              PDF
            </DownloadLink>
          ),
        },
      ]}
    />
  );
}
