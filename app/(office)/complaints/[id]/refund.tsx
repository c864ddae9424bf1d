import { Group } from '@mantine/core';
import type { Visit } from '@/app/_guard/admit';
import { ButtonLink } from '@/app/_ui/link';
import { Notice } from '@/app/_ui/status';
import { can } from '@/lib/auth/permissions';
import { formatDate } from '@/lib/calendar/dates';
import type { ListedComplaint } from '@/lib/complaints/list-complaints';
import { formatMoney } from '@/lib/money/money';

/** Leads from an upheld complaint to the correction that gives the money back. */
export function Refund({ visit, complaint }: { visit: Visit<'office.view'>; complaint: ListedComplaint }) {
  const { t, locale, user } = visit;
  const { refundBy, awarded, document, subscriber } = complaint;
  if (!refundBy) return null;
  const corrects = can(user, 'documents.issue');
  const href = document
    ? `/invoices/${document.id}${document.kind === 'invoice' ? '/correct' : ''}`
    : `/invoices?subscriber=${subscriber.id}`;
  return (
    <Notice tone="warning">
      <Group justify="space-between">
        <div style={{ flex: '1 1 20rem' }}>
          {t('complaints.refundDue', { amount: formatMoney(awarded, locale), date: formatDate(refundBy, locale) })}{' '}
          {t(corrects ? 'complaints.refundYours' : 'complaints.refundBilling')}{' '}
          {!document && t('complaints.itemisedFee')}
        </div>
        {corrects && (
          <ButtonLink href={href} size="xs">
            {document ? t('complaints.correct', { number: document.number }) : t('complaints.chooseInvoice')}
          </ButtonLink>
        )}
      </Group>
    </Notice>
  );
}
