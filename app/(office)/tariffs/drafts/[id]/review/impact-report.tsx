import { useLocale, useTranslations } from 'next-intl';
import type { Query } from '@/app/_guard/guarded-page';
import { Figures } from '@/app/_ui/facts';
import { Pagination } from '@/app/_ui/filters/pagination';
import { Link } from '@/app/_ui/link';
import { Notice } from '@/app/_ui/status';
import { type Column, Table } from '@/app/_ui/table';
import { Count, Money, Price } from '@/app/_ui/values';
import type { Impact } from '@/lib/tariff-drafts/impact/find-impact';
import type { ImpactTotals, Sums } from '@/lib/tariff-drafts/impact/sum-impact';
import classes from '../../../tariffs.module.css';

export function ImpactReport({
  totals,
  subscribers,
  query,
}: {
  totals: ImpactTotals;
  subscribers: Impact['subscribers'];
  query: Query;
}) {
  const [t, locale] = [useTranslations('tariffDrafts.impact'), useLocale()];
  const summed = (header: string, cell: Column<Sums>['cell']) => ({
    header,
    numeric: true,
    cell,
    footer: cell(totals),
  });
  return (
    <>
      <Figures
        figures={[
          [t('difference'), <Price key="difference" value={totals.difference} basis="net" />],
          [t('contracts'), <Count key="contracts" value={totals.contracts} />],
          [t('dearer'), <Count key="dearer" value={totals.dearer} />],
          [t('cheaper'), <Count key="cheaper" value={totals.cheaper} />],
        ]}
      />
      {totals.obstacles > 0 && <Notice tone="warning">{t('obstacles', { count: totals.obstacles })}</Notice>}
      <Table
        label={t('bySubscriber')}
        rows={subscribers.rows}
        empty={t('none')}
        columns={[
          {
            header: t('subscriber'),
            footer: t('all'),
            cell: ({ subscriberId, name, obstacles }) => (
              <>
                <Link href={`/subscribers/${subscriberId}`}>{name}</Link>
                {obstacles.map(({ contract, text }) => (
                  <div key={contract} className={classes.detail}>{`${contract}: ${text[locale]}`}</div>
                ))}
              </>
            ),
          },
          summed(t('feesBefore'), ({ before }) => <Money value={before.fees} />),
          summed(t('feesAfter'), ({ after }) => <Money value={after.fees} />),
          summed(t('callsBefore'), ({ before }) => <Money value={before.calls} />),
          summed(t('callsAfter'), ({ after }) => <Money value={after.calls} />),
          summed(t('parked'), ({ before, after }) => `${before.parked} → ${after.parked}`),
          summed(t('difference'), ({ difference }) => <Money value={difference} />),
        ]}
      />
      <Pagination of={subscribers} query={query} />
    </>
  );
}
