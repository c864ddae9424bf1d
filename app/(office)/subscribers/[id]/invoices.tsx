import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import { InvoicesTable } from '../../invoices/invoices-table';
import type { SectionProps } from './section-props';
import { readDocuments } from './shared-reads';

export async function Invoices({ visit: { db, t }, subscriber, shown = 12 }: SectionProps & { shown?: number }) {
  const rows = await readDocuments(db, subscriber.id);
  const all = <Link href={`/invoices?subscriber=${subscriber.id}`}>{t('subscribers.allInvoices')}</Link>;
  return (
    <Section title={t('invoices.title')} actions={rows.length > shown && all}>
      <InvoicesTable documents={rows.slice(0, shown)} withSubscriber={false} />
    </Section>
  );
}

export function LatestInvoices(props: SectionProps) {
  return <Invoices {...props} shown={3} />;
}
