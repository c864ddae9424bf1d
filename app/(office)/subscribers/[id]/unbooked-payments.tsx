import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import { Notice } from '@/app/_ui/status';
import { Table } from '@/app/_ui/table';
import { Day, Money } from '@/app/_ui/values';
import { formatDate } from '@/lib/calendar/dates';
import { warsawDate } from '@/lib/calendar/zone';
import { loadBalance } from '@/lib/payments/balances';
import { findUnbookedPayments } from '@/lib/payments/find-unbooked-payments';
import type { SectionProps } from './section-props';

export async function UnbookedPayments({ visit: { db, clock, locale, t }, subscriber }: SectionProps) {
  if ((await loadBalance(db, clock.today(), subscriber.id)).overdue.isZero()) return null;
  const { importedAt, likely } = await findUnbookedPayments(db, subscriber.id);
  const title = t('subscribers.unbooked.title');
  return (
    <Section
      title={title}
      description={
        importedAt
          ? t('subscribers.unbooked.imported', { date: formatDate(warsawDate(importedAt.getTime()), locale) })
          : t('subscribers.unbooked.neverImported')
      }
    >
      {likely.length > 0 && <Notice tone="warning">{t('subscribers.unbooked.likely')}</Notice>}
      <Table
        label={title}
        rows={likely}
        empty={t('subscribers.unbooked.none')}
        columns={[
          {
            header: t('subscribers.unbooked.paidOn'),
            cell: ({ id, paidOn }) => (
              <Link href={`/payments/${id}`}>
                <Day value={paidOn} />
              </Link>
            ),
          },
          { header: t('subscribers.unbooked.payer'), cell: ({ payerName }) => payerName },
          { header: t('subscribers.unbooked.reference'), cell: (payment) => payment.title },
          { header: t('invoices.amount'), numeric: true, cell: ({ rest }) => <Money value={rest} /> },
        ]}
      />
    </Section>
  );
}
