'use client';

import '@mantine/charts/styles.layer.css';
import { BarChart } from '@mantine/charts';
import { useLocale } from 'next-intl';
import { formatMoney, fromGrosze } from '@/lib/money/money';

/** Okabe and Ito's colours, which stay apart under the common kinds of colour blindness. */
const COLOURS = ['#0072b2', '#56b4e9', '#e69f00', '#009e73', '#d55e00', '#cc79a7'];

interface Props {
  /** For screen readers, which get the figures from the table beside it. */
  label: string;
  series: { name: string; label: string }[];
  /** Whole numbers by the name of the series. */
  bars: { label: string; values: Record<string, number> }[];
  unit: 'grosze' | 'minutes';
  height?: number;
}

export function Chart({ label, series, bars, unit, height = 250 }: Props) {
  const locale = useLocale();
  const exact = (value: number) =>
    unit === 'grosze' ? formatMoney(fromGrosze(value), locale) : `${value.toLocaleString(locale)} min`;
  const tick = (value: number) => (unit === 'grosze' ? value / 100 : value).toLocaleString(locale);
  // A month of net corrections is drawn below the axis.
  const drawing = { 'aria-label': label, stackOffset: 'sign', margin: { top: 10 } } as const;
  return (
    <BarChart
      h={height}
      type="stacked"
      data={bars.map((bar) => ({ ...bar.values, label: bar.label }))}
      dataKey="label"
      series={series.map((each, index) => ({ ...each, color: COLOURS[index % COLOURS.length] }))}
      valueFormatter={exact}
      yAxisProps={{ tickFormatter: tick, width: 64 }}
      barChartProps={drawing}
      barProps={{ stroke: 'white', strokeOpacity: 1 }}
      withLegend={series.length > 1}
      legendProps={{ verticalAlign: 'bottom', itemSorter: null }}
      maxBarWidth={56}
      textColor="dimmed"
      tickLine="none"
    />
  );
}
