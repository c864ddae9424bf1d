import { Group } from '@mantine/core';
import { Facts } from '@/app/_ui/facts';
import { Pagination } from '@/app/_ui/filters/pagination';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { ActionButton } from '@/app/_ui/form/action-button';
import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import { Notice } from '@/app/_ui/status';
import { Table } from '@/app/_ui/table';
import { Day, Money } from '@/app/_ui/values';
import { can } from '@/lib/auth/permissions';
import { formatDate } from '@/lib/calendar/dates';
import { awaitsApproval } from '@/lib/dunning/assess';
import { hasOpenCase } from '@/lib/dunning/has-open-case';
import { listDunningHistory } from '@/lib/dunning/list-history';
import { listNotices } from '@/lib/dunning/list-notices';
import { loadStanding } from '@/lib/dunning/load-standings';
import { runsUnsent } from '@/lib/dunning/review';
import { isCutOff } from '@/lib/dunning/steps';
import { formatMoney } from '@/lib/money/money';
import { loadAccountSummary } from '@/lib/payments/account-summary';
import { countWaitingPayments } from '@/lib/payments/payment';
import { EnterPaymentDialog } from '../payments/dialogs';
import { shownAccount } from '../payments/shown-account';
import type { SectionProps } from '../subscribers/[id]/section-props';
import { catchUp, dropPromise } from './actions';
import { ApproveDialog, PromiseDialog, StatementDialog } from './dialogs';
import { NoticesTable } from './notices-table';
import { NextStepName, StageBadge, When } from './standing';

export async function DunningAlert({ visit: { db, clock, locale, t, query }, subscriber: { id } }: SectionProps) {
  if (query.tab === 'dunning' || !(await hasOpenCase(db, id))) return null;
  const { stage, pursued } = await loadStanding(db, clock.today(), id);
  if (stage === null) return null;
  return (
    <Notice tone="warning">
      <strong>{t('dunning.alert', { stage: t(`dunning.stages.${stage}`) })}</strong>{' '}
      {t(isCutOff(stage) ? 'dunning.toUnblock' : 'dunning.toClose')}: {formatMoney(pursued, locale)} ·{' '}
      <Link href={`/subscribers/${id}?tab=dunning`}>{t('dunning.details')}</Link>
    </Notice>
  );
}

/** For the caller who says "I have paid, unblock me": what is still missing, what last came, and what can be done. */
export async function SubscriberDunning({ visit: { db, clock, locale, t, user }, subscriber }: SectionProps) {
  const [today, subscriberId] = [clock.today(), subscriber.id];
  const standing = await loadStanding(db, today, subscriberId);
  const { stage, openCase, arrears, overdue, pursued, promisedBy, closing } = standing;
  const { lastPayment, accountToPay } = await loadAccountSummary(db, today, subscriberId);
  const mayHold = can(user, 'dunning.hold');
  const statement = mayHold && <StatementDialog subscriberId={subscriberId} />;
  if (stage === null && arrears.length === 0) {
    return (
      <Section title={t('dunning.standing')} actions={statement}>
        <Notice tone="good">{t('dunning.clear')}</Notice>
      </Section>
    );
  }

  const unmatched = await countWaitingPayments(db);
  return (
    <Section title={t('dunning.standing')} actions={statement}>
      <Facts
        facts={[
          [t('dunning.stage'), <StageBadge key="stage" standing={standing} />],
          [
            t(isCutOff(stage) ? 'dunning.toUnblock' : 'dunning.toClose'),
            stage && <strong key="pursued">{formatMoney(pursued, locale)}</strong>,
          ],
          [t('dunning.overdue'), formatMoney(overdue, locale)],
          [
            t('payments.account.lastPayment'),
            lastPayment
              ? `${formatDate(lastPayment.on, locale)}, ${formatMoney(lastPayment.amount, locale)}`
              : t('dunning.noPayment'),
          ],
          [t('payments.account.payInto'), shownAccount(accountToPay)],
          [t('dunning.next'), <NextStepName key="next" standing={standing} />],
          [t('dunning.when.label'), <When key="when" standing={standing} today={today} />],
        ]}
      />
      {runsUnsent(standing) && <Notice tone="warning">{t('dunning.unsent.one')}</Notice>}
      {isCutOff(stage) && !closing && (
        <Notice tone="info">
          {t('dunning.saysPaid')}{' '}
          {unmatched > 0 && <Link href="/payments/unmatched">{t('dunning.unmatched', { count: unmatched })}</Link>}
        </Notice>
      )}
      <Group gap="xs">
        {closing && mayHold && (
          <ActionButton action={catchUp} fixed={{ subscriberId }} variant="filled">
            {t('dunning.closeNow')}
          </ActionButton>
        )}
        {awaitsApproval(standing) && can(user, 'dunning.manage') && <ApproveDialog standings={[standing]} />}
        {can(user, 'payments.manage') && (
          <EnterPaymentDialog subscriber={subscriber} openItems={arrears} today={today} />
        )}
        {mayHold && overdue.gt(0) && <PromiseDialog standing={standing} today={today} />}
        {mayHold && promisedBy && (
          <ActionButton action={dropPromise} fixed={{ subscriberId }}>
            {t('dunning.promise.withdraw')}
          </ActionButton>
        )}
      </Group>
      <Table
        label={t('dunning.documents')}
        rows={arrears}
        columns={[
          {
            header: t('dunning.document'),
            cell: ({ documentId, number }) => <Link href={`/invoices/${documentId}`}>{number}</Link>,
          },
          { header: t('invoices.dueOn'), cell: ({ dueOn }) => <Day value={dueOn} /> },
          openCase !== null && {
            header: t('dunning.inDemand'),
            cell: ({ documentId }) => t(openCase.documentIds.includes(documentId) ? 'dunning.yes' : 'dunning.no'),
          },
          { header: t('dunning.overdue'), numeric: true, cell: ({ open }) => <Money value={open} /> },
          standing.disputes.length > 0 && {
            header: t('dunning.disputed'),
            numeric: true,
            cell: ({ open, claimed }) => <Money value={open.minus(claimed)} />,
          },
        ]}
      />
    </Section>
  );
}

export async function SubscriberNotices({ visit: { db, t, user, query }, subscriber }: SectionProps) {
  const notices = await listNotices(db, { ...readFilters(query, {}), subscriberId: subscriber.id });
  return (
    <Section title={t('dunning.pages.notices')}>
      <NoticesTable notices={notices.rows} linksToOutbox={can(user, 'documents.send')} />
      <Pagination of={notices} query={query} />
    </Section>
  );
}

export async function DunningHistory({ visit: { db, locale, t }, subscriber }: SectionProps) {
  const entries = await listDunningHistory(db, subscriber.id);
  if (entries.length === 0) return null;
  return (
    <Section title={t('dunning.history.title')}>
      <Table
        label={t('dunning.history.title')}
        rows={entries}
        columns={[
          { header: t('dunning.history.day'), cell: ({ on }) => <Day value={on} /> },
          { header: t('dunning.step'), cell: ({ what, note }) => [what[locale], note].filter(Boolean).join(' · ') },
          { header: t('dunning.history.who'), cell: ({ actor }) => actor },
        ]}
      />
    </Section>
  );
}
