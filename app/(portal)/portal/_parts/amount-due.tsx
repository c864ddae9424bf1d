import type { PortalVisit } from '@/app/_guard/portal';
import { Link } from '@/app/_ui/link';
import { StatusBadge } from '@/app/_ui/status';
import { formatDate } from '@/lib/calendar/dates';
import { formatMoney } from '@/lib/money/money';
import { loadAmountDue } from '@/lib/portal/amount-due';
import { PaymentCard } from './payment-card';

export async function AmountDue({ visit: { db, clock, locale, subscriberId, t } }: { visit: PortalVisit }) {
  const { due, overdue, lateSince, noticeDeadline, nextDueOn, transfer } = await loadAmountDue(
    db,
    clock.today(),
    subscriberId,
  );
  return (
    <PaymentCard label={t(due.lt(0) ? 'portal.pay.overpaid' : 'portal.pay.due')} amount={due.abs()} transfer={transfer}>
      {due.isZero() && <p>{t('portal.pay.allPaid')}</p>}
      {due.lt(0) && <p>{t('portal.pay.overpaidHelp')}</p>}
      {lateSince && (
        <StatusBadge tone="bad">
          {overdue.eq(due)
            ? t('portal.pay.allLate', { date: formatDate(lateSince, locale) })
            : t('portal.pay.late', { amount: formatMoney(overdue, locale) })}
        </StatusBadge>
      )}
      {noticeDeadline && (
        <p>
          {t('portal.pay.noticed', { date: formatDate(noticeDeadline, locale) })}{' '}
          <Link href="/portal/bills?view=notices">{t('portal.pay.readNotice')}</Link>
        </p>
      )}
      {nextDueOn && (
        <p>{t(lateSince ? 'portal.pay.restBy' : 'portal.pay.by', { date: formatDate(nextDueOn, locale) })}</p>
      )}
      {transfer && <small>{t('portal.pay.alreadyPaid')}</small>}
    </PaymentCard>
  );
}
