import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Figures } from '@/app/_ui/facts';
import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import { Money } from '@/app/_ui/values';
import { formatDate, formatMonth } from '@/lib/calendar/dates';
import { findLastPayment } from '@/lib/payments/account-summary';
import { loadBalance } from '@/lib/payments/balances';
import type { SectionProps } from './section-props';
import { readDocuments, readNextBill } from './shared-reads';

function withCaption(figure: ReactNode, caption: ReactNode) {
  return (
    <>
      {figure}
      <Text component="div" size="xs" c="dimmed">
        {caption}
      </Text>
    </>
  );
}

export async function Glance({ visit: { db, clock, locale, t }, subscriber: { id } }: SectionProps) {
  const [{ due, overdue }, payment, { bill }, documents] = await Promise.all([
    loadBalance(db, clock.today(), id),
    findLastPayment(db, id),
    readNextBill(db, clock.today(), id),
    readDocuments(db, id),
  ]);
  const last = documents.find(({ kind }) => kind === 'invoice');
  const dueFigure = withCaption(
    <Money value={due.abs()} />,
    overdue.gt(0) && (
      <Text span inherit fw={600} c="var(--mantine-color-error)">
        {t('subscribers.glance.overdue')} <Money value={overdue} />
      </Text>
    ),
  );
  const paymentFigure =
    payment &&
    withCaption(
      <Link href={`/payments/accounts/${id}`}>
        <Money value={payment.amount} />
      </Link>,
      formatDate(payment.on, locale),
    );
  const lastFigure =
    last &&
    withCaption(
      <Link href={`/invoices/${last.id}`}>
        <Money value={last.gross} />
      </Link>,
      <>
        {t('subscribers.glance.dueOn', { date: formatDate(last.dueOn, locale) })}
        {' · '}
        <Link href={`/subscribers/${id}/bills/${last.id}`} style={{ textDecoration: 'underline' }}>
          {t('subscribers.bill.open')}
        </Link>
      </>,
    );
  const nextFigure = withCaption(
    <Link href={`/subscribers/${id}?tab=billing`}>
      {bill ? <Money value={bill.gross} /> : t('subscribers.glance.unpriced')}
    </Link>,
    bill && t('subscribers.glance.soFar', { month: formatMonth(bill.month, locale) }),
  );

  return (
    <Section>
      <Figures
        figures={[
          [t(`subscribers.glance.${due.lt(0) ? 'overpaid' : 'due'}`), dueFigure],
          [t('payments.account.lastPayment'), paymentFigure ?? (last && t('subscribers.glance.noPayment'))],
          [t('subscribers.glance.lastInvoice'), lastFigure],
          [t('subscribers.glance.nextInvoice'), nextFigure],
        ]}
      />
    </Section>
  );
}
