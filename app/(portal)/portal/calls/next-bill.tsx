import type { PortalVisit } from '@/app/_guard/portal';
import { Section } from '@/app/_ui/section';
import { Days } from '@/app/_ui/values';
import { formatMonth } from '@/lib/calendar/dates';
import { sum } from '@/lib/money/money';
import { estimateNextBill } from '@/lib/portal/usage';
import { Receipt } from '../_parts/receipt';

export async function NextBill({ visit: { db, clock, locale, subscriberId, t } }: { visit: PortalVisit }) {
  const bill = await estimateNextBill(db, clock.today(), subscriberId);
  if (!bill) return null;
  const returned = sum(bill.overcharged.map(({ net }) => net));
  return (
    <Section
      title={t('portal.usage.nextBill', { month: formatMonth(bill.month, locale) })}
      description={t('portal.usage.nextBillHelp')}
    >
      <Receipt
        lines={[
          ...bill.due.map(({ description, from, until, net }) => ({
            label: description[locale],
            caption: <Days from={from} until={until} />,
            amount: net,
          })),
          returned.gt(0) && { label: t('portal.usage.returned'), amount: returned.neg() },
          { label: t('portal.beforeVat'), amount: bill.net },
          { label: t('portal.vat'), amount: bill.gross.minus(bill.net) },
        ]}
        total={{ label: t('portal.usage.soFar'), amount: bill.gross }}
      />
    </Section>
  );
}
