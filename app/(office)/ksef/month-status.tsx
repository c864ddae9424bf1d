import { Group } from '@mantine/core';
import type { Visit } from '@/app/_guard/admit';
import { type Fact, Figures } from '@/app/_ui/facts';
import { Link } from '@/app/_ui/link';
import { Count } from '@/app/_ui/values';
import { can } from '@/lib/auth/permissions';
import type { Month } from '@/lib/calendar/dates';
import { KSEF_VIEWS, loadKsefOverview } from '@/lib/ksef/overview';
import { ArchiveProgress } from './archive-progress';
import { MonthActions } from './month-actions';
import { KsefNotices } from './notices';

/** How the documents issued in a month stand in KSeF, with the button that sends them. */
export async function KsefMonthStatus({ visit, month }: { visit: Visit<'office.view'>; month: Month }) {
  const { db, clock, user, t } = visit;
  const overview = await loadKsefOverview(db, clock.today(), { month });
  const maySend = can(user, 'documents.send');
  const figures = KSEF_VIEWS.filter((view) => view === 'accepted' || overview.counts[view] > 0).map((view): Fact => [
    t(`ksef.views.${view}`),
    <Link key={view} href={`/ksef?month=${month}&view=${view}`}>
      <Count value={overview.counts[view]} />
    </Link>,
  ]);
  return (
    <>
      <KsefNotices overview={overview} user={user} />
      <Figures figures={figures} />
      {maySend && (
        <Group gap="xs">
          <MonthActions month={month} overview={overview} />
        </Group>
      )}
      {maySend && <ArchiveProgress visit={visit} month={month} />}
    </>
  );
}
