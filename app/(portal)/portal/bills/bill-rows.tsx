import { useLocale, useTranslations } from 'next-intl';
import { StatusBadge, type Tone } from '@/app/_ui/status';
import { Money } from '@/app/_ui/values';
import { formatDate } from '@/lib/calendar/dates';
import { formatMoney } from '@/lib/money/money';
import type { BillState, ListedBill } from '@/lib/portal/bills';
import { Row, Rows } from '../_parts/rows';

const TONES: Record<BillState, Tone> = { settled: 'good', toPay: 'warning', overdue: 'bad', credit: 'info' };

export function BillStateBadge({ state }: { state: BillState }) {
  const t = useTranslations('portal.bills.states');
  return <StatusBadge tone={TONES[state]}>{t(state)}</StatusBadge>;
}

export function BillRows({ bills }: { bills: ListedBill[] }) {
  const [t, locale] = [useTranslations('portal.bills'), useLocale()];

  function captionOf({ number, dueOn, gross, open, isHeld }: ListedBill): string {
    const parts = [
      number,
      open.gt(0) && t('dueOn', { date: formatDate(dueOn, locale) }),
      open.gt(0) && open.lt(gross) && t('leftToPay', { amount: formatMoney(open, locale) }),
      isHeld && t('held'),
    ];
    return parts.filter(Boolean).join(' · ');
  }

  return (
    <Rows empty={t('none')}>
      {bills.map((bill) => (
        <Row
          key={bill.id}
          href={bill.isHeld ? undefined : `/portal/bills/${bill.id}`}
          title={t('dated', { kind: t(`kinds.${bill.kind}`), date: formatDate(bill.issuedOn, locale) })}
          caption={captionOf(bill)}
          trailing={
            <>
              <Money value={bill.gross} />
              <BillStateBadge state={bill.state} />
            </>
          }
        />
      ))}
    </Rows>
  );
}
