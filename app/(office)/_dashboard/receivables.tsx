import { Text } from '@mantine/core';
import type { Visit } from '@/app/_guard/admit';
import { Chart } from '@/app/_ui/chart';
import { Link } from '@/app/_ui/link';
import { Columns, Section } from '@/app/_ui/section';
import { Table } from '@/app/_ui/table';
import { Count, Money } from '@/app/_ui/values';
import { recentFigure } from '@/lib/dashboard/recent-figures';
import { sumReceivablesByAge } from '@/lib/dashboard/receivables';
import { sum, toGrosze } from '@/lib/money/money';

export async function Receivables({ visit: { db, clock, t } }: { visit: Visit<'office.view'> }) {
  const ages = await recentFigure(db, `receivables ${clock.today()}`, () => sumReceivablesByAge(db, clock.today()));
  const total = sum(ages.map(({ open }) => open));
  const label = t('home.receivables');
  return (
    <Section title={label} description={t('home.receivablesHelp')}>
      {total.isZero() ? (
        <Text c="dimmed">{t('home.noReceivables')}</Text>
      ) : (
        <Columns>
          <Chart
            label={label}
            unit="grosze"
            height={190}
            series={[{ name: 'open', label: t('home.open') }]}
            bars={ages.map(({ age, open }) => ({ label: t(`home.ages.${age}`), values: { open: toGrosze(open) } }))}
          />
          <Table
            label={label}
            rows={ages.filter(({ count }) => count > 0)}
            columns={[
              {
                header: t('home.age'),
                cell: ({ age }) => <Link href={`/ageing?age=${age}`}>{t(`home.ages.${age}`)}</Link>,
                footer: <Link href="/ageing">{t('ui.amounts.total')}</Link>,
              },
              { header: t('home.documents'), numeric: true, cell: ({ count }) => <Count value={count} /> },
              {
                header: t('home.open'),
                numeric: true,
                cell: ({ open }) => <Money value={open} />,
                footer: <Money value={total} />,
              },
            ]}
          />
        </Columns>
      )}
    </Section>
  );
}
