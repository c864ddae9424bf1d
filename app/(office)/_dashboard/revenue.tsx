import type { Visit } from '@/app/_guard/admit';
import { Section } from '@/app/_ui/section';
import type { Column } from '@/app/_ui/table';
import { Money } from '@/app/_ui/values';
import { monthOf } from '@/lib/calendar/dates';
import { recentFigure } from '@/lib/dashboard/recent-figures';
import { loadRevenue, type MonthRevenue, REVENUE_KINDS } from '@/lib/dashboard/revenue';
import { toGrosze } from '@/lib/money/money';
import { MonthChart } from './month-chart';

export async function Revenue({ visit: { db, clock, t } }: { visit: Visit<'office.view'> }) {
  const months = await recentFigure(db, `revenue ${clock.today()}`, () => loadRevenue(db, monthOf(clock.today())));
  const kinds = REVENUE_KINDS.filter((kind) => months.some(({ byKind }) => !byKind[kind].isZero()));
  const columns = kinds.map((kind): Column<MonthRevenue> => {
    return { header: t(`home.kinds.${kind}`), numeric: true, cell: ({ byKind }) => <Money value={byKind[kind]} /> };
  });
  return (
    <Section title={t('home.revenue')} description={t('home.revenueHelp')}>
      <MonthChart
        label={t('home.revenue')}
        unit="grosze"
        series={kinds.map((name) => ({ name, label: t(`home.kinds.${name}`) }))}
        months={months}
        values={({ byKind }) => Object.fromEntries(kinds.map((kind) => [kind, toGrosze(byKind[kind])]))}
        href={(month) => `/invoices?month=${month}`}
        columns={[
          ...columns,
          { header: t('ui.amounts.total'), numeric: true, cell: ({ total }) => <Money value={total} /> },
        ]}
      />
    </Section>
  );
}
