import type { PortalVisit } from '@/app/_guard/portal';
import { Chart } from '@/app/_ui/chart';
import { Columns, Section } from '@/app/_ui/section';
import { Money } from '@/app/_ui/values';
import { firstDayOf, formatMonth } from '@/lib/calendar/dates';
import { toGrosze } from '@/lib/money/money';
import { CALL_KINDS, type KindTotal, listMonthCosts } from '@/lib/portal/usage';
import { Row, Rows } from '../_parts/rows';

export async function History({ visit: { db, clock, locale, subscriberId, t } }: { visit: PortalVisit }) {
  const months = await listMonthCosts(db, clock.today(), subscriberId);
  const used = CALL_KINDS.filter((name) => months.some(({ kinds }) => kinds.some(({ kind }) => kind === name)));
  if (used.length === 0) return null;
  const series = used.map((name) => ({ name, label: t(`portal.usage.kinds.${name}`) }));
  const short = new Intl.DateTimeFormat(locale, { month: 'short', timeZone: 'UTC' });
  const bars = (value: (total: KindTotal) => number) =>
    months.map(({ month, kinds }) => ({
      label: short.format(Date.parse(firstDayOf(month))),
      values: Object.fromEntries(kinds.map((total) => [total.kind, value(total)])),
    }));
  const [cost, time] = [t('portal.usage.costByMonth'), t('portal.usage.timeByMonth')];

  return (
    <>
      <Columns>
        {months.some(({ gross }) => gross.gt(0)) && (
          <Section title={cost}>
            <Chart label={cost} unit="grosze" series={series} bars={bars(({ gross }) => toGrosze(gross))} />
          </Section>
        )}
        <Section title={time}>
          <Chart
            label={time}
            unit="minutes"
            series={series.filter(({ name }) => name !== 'sms')}
            bars={bars(({ quantity }) => Math.round(quantity / 60))}
          />
        </Section>
      </Columns>
      <Section title={t('portal.usage.months')}>
        <Rows>
          {months.toReversed().map(({ month, gross }) => (
            <Row
              key={month}
              href={`/portal/calls?month=${month}`}
              title={formatMonth(month, locale)}
              trailing={<Money value={gross} />}
            />
          ))}
        </Rows>
      </Section>
    </>
  );
}
