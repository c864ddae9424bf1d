import { DialogForm } from '@/app/_ui/form/dialog-form';
import { AmountField, CheckboxField, DateField, FieldRow, LongTextField, SelectField } from '@/app/_ui/form/fields';
import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import { Notice } from '@/app/_ui/status';
import { can } from '@/lib/auth/permissions';
import { nextDeadlineOf } from '@/lib/complaints/complaint';
import { listComplaints } from '@/lib/complaints/list-complaints';
import { ComplaintChannel } from '@/lib/db/generated/enums';
import { formatMoney } from '@/lib/money/money';
import type { SectionProps } from '../subscribers/[id]/section-props';
import { readDocuments } from '../subscribers/[id]/shared-reads';
import { register } from './actions';
import { ComplaintsTable } from './complaints-table';
import { NextDeadline } from './standing';

export async function NewComplaint({ visit, subscriber, documentId }: SectionProps & { documentId?: number }) {
  const { db, clock, user, locale, t } = visit;
  if (subscriber.anonymisedOn || !can(user, 'complaints.handle')) return null;
  const documents = (await readDocuments(db, subscriber.id)).map(({ id, number, gross }) => ({
    value: String(id),
    label: `${number} · ${formatMoney(gross, locale)}`,
  }));
  const channels = Object.values(ComplaintChannel).map((value) => ({
    value,
    label: t(`complaints.channels.${value}`),
  }));
  return (
    <DialogForm
      label={t('complaints.new')}
      action={register}
      fixed={{ subscriberId: subscriber.id }}
      defaults={{ channel: 'phone', receivedOn: clock.today(), documentId, acknowledge: true }}
      submit={t('complaints.register')}
    >
      <LongTextField name="description" label={t('complaints.text')} data-autofocus />
      <FieldRow>
        <SelectField name="channel" label={t('complaints.channel')} options={channels} />
        <DateField name="receivedOn" label={t('complaints.receivedOn')} description={t('complaints.receivedHelp')} />
      </FieldRow>
      <FieldRow>
        <SelectField name="documentId" label={t('complaints.document')} options={documents} blank="—" />
        <AmountField name="disputed" label={t('complaints.disputed')} description={t('complaints.disputedHelp')} />
      </FieldRow>
      <CheckboxField name="acknowledge" label={t('complaints.acknowledgeNow')} />
    </DialogForm>
  );
}

export async function OpenComplaints({ visit: { db, clock, t }, subscriber }: SectionProps) {
  const { rows } = await listComplaints(db, clock.today(), { subscriberId: subscriber.id, page: 1 });
  return rows.filter(nextDeadlineOf).map((complaint) => (
    <Notice key={complaint.id} tone="warning">
      <Link href={`/complaints/${complaint.id}`}>{t('complaints.named', { number: complaint.number })}</Link>
      {' · '}
      <NextDeadline complaint={complaint} today={clock.today()} />
    </Notice>
  ));
}

export async function SubscriberComplaints({ visit: { db, clock, t }, subscriber }: SectionProps) {
  const { rows, hasMore } = await listComplaints(db, clock.today(), { subscriberId: subscriber.id, page: 1 });
  const all = <Link href={`/complaints?subscriber=${subscriber.id}`}>{t('ui.filters.all')}</Link>;
  return (
    <Section title={t('complaints.title')} actions={hasMore && all}>
      <ComplaintsTable complaints={rows} today={clock.today()} />
    </Section>
  );
}
