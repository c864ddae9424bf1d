import { Text } from '@mantine/core';
import type { Visit } from '@/app/_guard/admit';
import { Section } from '@/app/_ui/section';
import type { Column } from '@/app/_ui/table';
import { Count } from '@/app/_ui/values';
import { firstDayOf, lastDayOf, monthOf } from '@/lib/calendar/dates';
import { recentFigure } from '@/lib/dashboard/recent-figures';
import { DIRECTIONS, loadTraffic, type MonthTraffic } from '@/lib/dashboard/traffic';
import { MonthChart } from './month-chart';

function counted(header: string, count: (row: MonthTraffic) => number): Column<MonthTraffic> {
  return { header, numeric: true, cell: (row) => <Count value={count(row)} /> };
}

export async function Traffic({ visit: { db, clock, t } }: { visit: Visit<'office.view'> }) {
  const months = await recentFigure(db, `traffic ${clock.today()}`, () => loadTraffic(db, monthOf(clock.today())));
  const series = DIRECTIONS.map((name) => ({ name, label: t(`home.directions.${name}`) }));
  return (
    <Section title={t('home.traffic')} description={t('home.trafficHelp')}>
      {months.length === 0 ? (
        <Text c="dimmed">{t('home.noTraffic')}</Text>
      ) : (
        <MonthChart
          label={t('home.traffic')}
          unit="minutes"
          series={series}
          months={months}
          values={({ minutes }) => minutes}
          href={(month) => `/calls?from=${firstDayOf(month)}&until=${lastDayOf(month)}`}
          columns={[
            ...series.map(({ name, label }) => counted(label, ({ minutes }) => minutes[name])),
            counted(t('home.calls'), ({ calls }) => calls),
            counted('SMS', ({ messages }) => messages),
          ]}
        />
      )}
    </Section>
  );
}
