import { Group, Progress, Text } from '@mantine/core';
import { useLocale, useTranslations } from 'next-intl';
import { Link } from '@/app/_ui/link';
import { Columns, Section } from '@/app/_ui/section';
import { Notice } from '@/app/_ui/status';
import { Table } from '@/app/_ui/table';
import { BundleUsage, Count, Price, Usage } from '@/app/_ui/values';
import { firstDayOf, formatMonth, lastDayOf, type Month, monthOf, shiftMonth } from '@/lib/calendar/dates';
import { type SubscriberUsage, usageInMonth } from '@/lib/calls/find-month-usage';
import { fromGrosze } from '@/lib/money/money';
import { CATEGORY_NAMES } from '@/lib/tariffs/category-names';
import type { SectionProps } from './section-props';
import { readAccounts } from './shared-reads';

const MONTHS_SHOWN = 4;

const spansContracts = (rows: { contract: string }[]) => new Set(rows.map(({ contract }) => contract)).size > 1;

function BundleBars({ bundles }: Pick<SubscriberUsage, 'bundles'>) {
  const [t, locale] = [useTranslations('subscribers'), useLocale()];
  return bundles.map(({ contract, name, service, size, used }, index) => (
    <div key={index}>
      <Text>{spansContracts(bundles) ? `${name[locale]} (${contract})` : name[locale]}</Text>
      {size !== null && (
        <Progress value={(used / size) * 100} color={used < size ? undefined : 'orange'} my={4} aria-hidden />
      )}
      <Group justify="space-between" gap="xs" c="dimmed" fz="xs">
        <span>
          {t('used')} <BundleUsage service={service} quantity={used} />
        </span>
        <span>
          {size === null ? t('unlimited') : `${t('left')} `}
          {size !== null && <BundleUsage service={service} quantity={Math.max(0, size - used)} />}
        </span>
      </Group>
    </div>
  ));
}

export async function Bundles({ visit: { db, clock, locale, t }, subscriber }: SectionProps) {
  const month = monthOf(clock.today());
  const { bundles } = usageInMonth(await readAccounts(db, subscriber.id), month);
  if (bundles.length === 0) return null;
  return (
    <Section title={t('subscribers.bundlesIn', { month: formatMonth(month, locale) })}>
      <BundleBars bundles={bundles} />
    </Section>
  );
}

async function MonthUsage({ visit: { db, locale, t }, subscriber, month }: SectionProps & { month: Month }) {
  const { bundles, totals, unrated } = usageInMonth(await readAccounts(db, subscriber.id), month);
  const title = t('subscribers.usageIn', { month: formatMonth(month, locale) });
  const calls = `/calls?subscriber=${subscriber.id}&from=${firstDayOf(month)}&until=${lastDayOf(month)}`;
  return (
    <Section
      title={title}
      actions={totals.length > 0 && <Link href={`${calls}&order=dearest`}>{t('calls.dearest')}</Link>}
    >
      <Table
        label={title}
        rows={totals.toSorted((a, b) => b.grosze - a.grosze)}
        empty={t('subscribers.noUsage')}
        columns={[
          spansContracts(totals) && { header: t('contracts.one'), cell: ({ contract }) => contract },
          { header: t('calls.kind'), cell: ({ category }) => CATEGORY_NAMES[category][locale] },
          { header: t('subscribers.count'), numeric: true, cell: ({ count }) => <Count value={count} /> },
          { header: t('calls.duration'), numeric: true, cell: (total) => <Usage {...total} /> },
          {
            header: t('calls.charge'),
            numeric: true,
            cell: ({ grosze, basis }) => <Price value={fromGrosze(grosze)} basis={basis} />,
          },
        ]}
      />
      <BundleBars bundles={bundles} />
      {unrated > 0 && (
        <Notice tone="warning">
          <Link href={`${calls}&status=unrated`}>{t('calls.parkedCount', { count: unrated })}</Link>
        </Notice>
      )}
    </Section>
  );
}

export function UsageByMonth(props: SectionProps) {
  const thisMonth = monthOf(props.visit.clock.today());
  const months = Array.from({ length: MONTHS_SHOWN }, (_, back) => shiftMonth(thisMonth, -back));
  return [months.slice(0, 2), months.slice(2)].map((pair) => (
    <Columns key={pair[0]}>
      {pair.map((month) => (
        <MonthUsage key={month} {...props} month={month} />
      ))}
    </Columns>
  ));
}
