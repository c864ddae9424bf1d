import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import { Notice } from '@/app/_ui/status';
import { listRequests } from '@/lib/requests/list-requests';
import type { SectionProps } from '../subscribers/[id]/section-props';
import { RequestsTable } from './requests-table';

export async function WaitingRequests({ visit: { db, locale, t }, subscriber: { id } }: SectionProps) {
  const { rows } = await listRequests(db, { subscriberId: id, view: 'waiting', page: 1 });
  if (rows.length === 0) return null;
  return (
    <Notice tone="info">
      <Link href={`/subscribers/${id}?tab=care`}>{t('requests.waiting')}</Link>
      {`: ${rows.map(({ subject }) => subject[locale]).join('; ')}`}
    </Notice>
  );
}

export async function SubscriberRequests({ visit, subscriber }: SectionProps) {
  const { rows } = await listRequests(visit.db, { subscriberId: subscriber.id, page: 1 });
  if (rows.length === 0) return null;
  return (
    <Section title={visit.t('requests.title')}>
      <RequestsTable visit={visit} requests={rows} />
    </Section>
  );
}
