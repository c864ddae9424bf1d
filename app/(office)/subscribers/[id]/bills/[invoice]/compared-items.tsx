import { Text } from '@mantine/core';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Table } from '@/app/_ui/table';
import { Days, Figure, Money, Usage } from '@/app/_ui/values';
import type { IssuedDocument } from '@/lib/documents/document';
import { formatMoney, type Money as Amount, sum } from '@/lib/money/money';
import type { BillItem } from '@/lib/overview/bill-items';
import type { ComparedBill } from '@/lib/overview/compare-bill';

export function Change({ value }: { value: Amount }) {
  return <Figure>{(value.gt(0) ? '+' : '') + formatMoney(value, useLocale())}</Figure>;
}

function Aside({ children }: { children: ReactNode }) {
  return (
    <Text size="xs" c="dimmed">
      {children}
    </Text>
  );
}

function Charged({ item }: { item: BillItem | undefined }) {
  const t = useTranslations('subscribers.bill');
  if (!item) return '–';
  const { net, calls } = item;
  return (
    <>
      <Money value={net} />
      {calls && (
        <Aside>
          {calls.service === 'call' && `${t('calls', { count: calls.count })}, `}
          <Usage {...calls} />
        </Aside>
      )}
    </>
  );
}

export function ComparedItems({ items, invoice, usual }: ComparedBill & { invoice: IssuedDocument }) {
  const [t, locale] = [useTranslations(), useLocale()];
  return (
    <Table
      label={t('subscribers.bill.items')}
      rows={items}
      columns={[
        {
          header: t('subscribers.next.item'),
          cell: ({ name, usual: was }) => (
            <>
              {name[locale]}
              {was && was.name.pl !== name.pl && <Aside>{t('subscribers.bill.was', { name: was.name[locale] })}</Aside>}
            </>
          ),
          footer: t('subscribers.bill.netTotal'),
        },
        new Set(items.map(({ contract }) => contract)).size > 1 && {
          header: t('contracts.one'),
          cell: ({ contract }) => contract,
        },
        { header: t('subscribers.next.period'), cell: ({ now }) => now?.days && <Days {...now.days} /> },
        {
          header: t('subscribers.bill.nowNet'),
          numeric: true,
          cell: ({ now }) => <Charged item={now} />,
          footer: <Money value={invoice.net} />,
        },
        usual !== null && {
          header: t('subscribers.bill.usualNet'),
          numeric: true,
          cell: (item) => <Charged item={item.usual} />,
          footer: <Money value={usual.net} />,
        },
        usual !== null && {
          header: t('subscribers.bill.difference'),
          numeric: true,
          cell: ({ difference }) => !difference.isZero() && <Change value={difference} />,
          footer: <Change value={sum(items.map(({ difference }) => difference))} />,
        },
      ]}
    />
  );
}
