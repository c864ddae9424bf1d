import { Text } from '@mantine/core';
import { Pagination } from '@/app/_ui/filters/pagination';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import { Table } from '@/app/_ui/table';
import { TypedText } from '@/app/_ui/typed-text';
import { Instant } from '@/app/_ui/values';
import { listLatestEvents, listTimeline } from '@/lib/subscribers/list-timeline';
import type { SectionProps } from './section-props';

const LATEST = 3;

export async function LatestEvents({ visit: { db, locale, t }, subscriber }: SectionProps) {
  const events = await listLatestEvents(db, subscriber.id, LATEST);
  const all = <Link href={`/subscribers/${subscriber.id}?tab=timeline`}>{t('subscribers.timeline.all')}</Link>;
  return (
    <Section title={t('subscribers.timeline.latest')} actions={all}>
      {events.map(({ at, actor, summary }, index) => (
        <div key={index}>
          <Text lineClamp={2}>{summary[locale]}</Text>
          <Text size="xs" c="dimmed">
            {actor} · <Instant value={at} />
          </Text>
        </div>
      ))}
    </Section>
  );
}

export async function Timeline({ visit: { db, locale, t, query }, subscriber }: SectionProps) {
  const timeline = await listTimeline(db, subscriber.id, readFilters(query, {}).page);
  return (
    <Section title={t('subscribers.tabs.timeline')}>
      <Table
        label={t('subscribers.tabs.timeline')}
        rows={timeline.rows}
        empty={t('subscribers.timeline.none')}
        columns={[
          { header: t('ui.work.startedAt'), cell: ({ at }) => <Instant value={at} /> },
          {
            header: t('subscribers.timeline.what'),
            cell: ({ summary, note }) => <TypedText>{[summary[locale], note].filter(Boolean).join(': ')}</TypedText>,
          },
          {
            header: t('contracts.one'),
            cell: ({ contract }) => contract && <Link href={`/contracts/${contract.id}`}>{contract.ref}</Link>,
          },
          { header: t('ui.work.startedBy'), cell: ({ actor }) => actor },
        ]}
      />
      <Pagination of={timeline} query={query} />
    </Section>
  );
}
