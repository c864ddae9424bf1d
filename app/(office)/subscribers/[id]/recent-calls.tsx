import { Link } from '@/app/_ui/link';
import { RemovedCalls } from '@/app/_ui/removed-calls';
import { Section } from '@/app/_ui/section';
import { recordCallsShown } from '@/lib/audit/record-call-view';
import { findRemovedMonths } from '@/lib/calls/frozen-months';
import { listCalls } from '@/lib/calls/list-calls';
import { CallsTable } from '../../calls/calls-table';
import type { SectionProps } from './section-props';

const SHOWN = 20;

export async function RecentCalls({ visit, subscriber }: SectionProps) {
  const { db, t } = visit;
  const { rows } = await listCalls(db, { subscriberId: subscriber.id, page: 1 });
  await recordCallsShown(visit, rows, 'recent');
  const removed = rows.length < SHOWN ? await findRemovedMonths(db, { subscriberId: subscriber.id }) : [];
  const all = <Link href={`/calls?subscriber=${subscriber.id}`}>{t('subscribers.allCalls')}</Link>;
  return (
    <Section title={t('subscribers.recentCalls')} actions={rows.length > 0 && all}>
      {(rows.length > 0 || removed.length === 0) && <CallsTable calls={rows.slice(0, SHOWN)} withSubscriber={false} />}
      <RemovedCalls months={removed} />
    </Section>
  );
}
