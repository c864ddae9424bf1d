import { useTranslations } from 'next-intl';
import { Figures } from '@/app/_ui/facts';
import { Link } from '@/app/_ui/link';
import { Notice, StatusBadge } from '@/app/_ui/status';
import { Table } from '@/app/_ui/table';
import { Day, Money, Price, Words } from '@/app/_ui/values';
import type { IsoDate } from '@/lib/calendar/dates';
import type { TerminationQuote, WorkingLine } from '@/lib/charges/termination-quote';
import { vatPercentOn, withVat } from '@/lib/money/vat';
import type { Termination } from '@/lib/termination/find-terminations';

export function Working({ lines }: { lines: WorkingLine[] }) {
  const t = useTranslations('termination');
  return (
    <Table
      label={t('working')}
      rows={lines}
      columns={[
        { header: t('working'), cell: ({ text }) => <Words value={text} /> },
        { header: t('amount'), numeric: true, cell: ({ amount }) => amount && <Money value={amount} /> },
      ]}
    />
  );
}

export function Quote({ quote, on }: { quote: TerminationQuote; on: IsoDate }) {
  const t = useTranslations('termination');
  const { amount, basis, byList, cap, termEnd } = quote;
  return (
    <>
      <Figures
        figures={[
          [t('charge'), <Price key="charge" value={amount} basis={basis} />],
          [
            t('withVat'),
            basis === 'net' && amount.gt(0) && <Money value={withVat(amount, basis, vatPercentOn(on)).gross} />,
          ],
          [t('byList'), cap && <Money value={byList} />],
          [t('cap'), cap && <Money value={cap} />],
          [t('termEnd'), termEnd && <Day value={termEnd} />],
        ]}
      />
      {quote.applied === 'cap' && <Notice tone="info">{t('capped')}</Notice>}
      <Working lines={quote.working} />
    </>
  );
}

export function ChargeDocument({ document, charge }: Pick<Termination, 'document' | 'charge'>) {
  const t = useTranslations('termination');
  if (document) return <Link href={`/invoices/${document.id}`}>{document.number}</Link>;
  return charge.gt(0) ? <StatusBadge tone="warning">{t('waiting')}</StatusBadge> : '–';
}
