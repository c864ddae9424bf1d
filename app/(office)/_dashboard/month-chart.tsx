import { useLocale, useTranslations } from 'next-intl';
import type { ComponentProps } from 'react';
import { Chart } from '@/app/_ui/chart';
import { Link } from '@/app/_ui/link';
import { type Column, Table } from '@/app/_ui/table';
import { firstDayOf, formatMonth, type Month } from '@/lib/calendar/dates';

interface Props<Row> extends Pick<ComponentProps<typeof Chart>, 'label' | 'series' | 'unit'> {
  months: Row[];
  values: (row: Row) => Record<string, number>;
  /** The list of that month's rows. */
  href: (month: Month) => string;
  columns: Column<Row>[];
}

/** A bar for each month, and the same figures as a table. */
export function MonthChart<Row extends { month: Month }>({ months, values, href, columns, ...chart }: Props<Row>) {
  const [t, locale] = [useTranslations('home'), useLocale()];
  const short = new Intl.DateTimeFormat(locale, { month: 'short', year: 'numeric', timeZone: 'UTC' });
  const bars = months.map((row) => ({ label: short.format(Date.parse(firstDayOf(row.month))), values: values(row) }));
  const monthColumn: Column<Row> = {
    header: t('month'),
    cell: ({ month }) => <Link href={href(month)}>{formatMonth(month, locale)}</Link>,
  };
  return (
    <>
      <Chart {...chart} bars={bars} />
      <details>
        <summary>{t('showTable')}</summary>
        <Table label={chart.label} rows={months.toReversed()} columns={[monthColumn, ...columns]} />
      </details>
    </>
  );
}
