import { Section } from '@/app/_ui/section';
import { Notice } from '@/app/_ui/status';
import { Table } from '@/app/_ui/table';
import { Days, Money, Price } from '@/app/_ui/values';
import { formatMonth } from '@/lib/calendar/dates';
import { formatMoney, sum } from '@/lib/money/money';
import type { SectionProps } from './section-props';
import { readNextBill } from './shared-reads';

export async function NextInvoice({ visit: { db, clock, locale, t }, subscriber }: SectionProps) {
  const { bill, problems } = await readNextBill(db, clock.today(), subscriber.id);
  const title = t('subscribers.next.title');
  if (!bill) {
    return (
      <Section title={title}>
        <Notice tone="warning">{problems.map(({ text }) => text[locale]).join(' ')}</Notice>
      </Section>
    );
  }
  const returned = sum(bill.overcharged.map(({ net }) => net));
  return (
    <Section
      title={title}
      description={t('subscribers.next.help', { month: formatMonth(bill.month, locale) })}
      actions={<Price value={bill.gross} basis="gross" />}
    >
      <Table
        label={title}
        rows={bill.due}
        empty={t('subscribers.next.none')}
        columns={[
          {
            header: t('subscribers.next.item'),
            cell: ({ description }) => description[locale],
            footer: t('subscribers.bill.netTotal'),
          },
          { header: t('contracts.one'), cell: ({ contract }) => contract },
          { header: t('subscribers.next.period'), cell: ({ from, until }) => <Days from={from} until={until} /> },
          {
            header: t('ui.amounts.net'),
            numeric: true,
            cell: ({ net }) => <Money value={net} />,
            footer: <Money value={sum(bill.due.map(({ net }) => net))} />,
          },
        ]}
      />
      {returned.gt(0) && (
        <Notice tone="info">{t('subscribers.next.returned', { amount: formatMoney(returned, locale) })}</Notice>
      )}
    </Section>
  );
}
