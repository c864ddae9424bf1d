import { useLocale, useTranslations } from 'next-intl';
import type { Query } from '@/app/_guard/guarded-page';
import { Pagination } from '@/app/_ui/filters/pagination';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import { StatusBadge } from '@/app/_ui/status';
import { Table } from '@/app/_ui/table';
import { formatDate, type IsoDate } from '@/lib/calendar/dates';
import { vatPercentOn } from '@/lib/money/vat';
import { compareTariffs } from '@/lib/price-list/compare-tariffs';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import type { TariffVersion } from '@/lib/tariffs/tariff-versions';
import classes from './tariffs.module.css';

const TONES = { added: 'good', removed: 'bad', changed: 'info' } as const;

interface Props {
  previous: TariffVersion;
  tariff: Tariff;
  today: IsoDate;
  query: Query;
}

export function Changes({ previous, tariff, today, query }: Props) {
  const [t, locale] = [useTranslations('tariffs.changes'), useLocale()];
  const changes = compareTariffs(previous.tariff, tariff, vatPercentOn(today), readFilters(query, {}).page);
  const earlier = t('earlier', { date: formatDate(previous.tariff.validFrom, locale) });
  return (
    <Section title={t('title')} actions={<Link href={`/tariffs/${previous.id}`}>{earlier}</Link>}>
      <Table
        label={t('title')}
        rows={changes.rows}
        empty={t('none')}
        columns={[
          { header: t('kind'), cell: ({ kind }) => <StatusBadge tone={TONES[kind]}>{t(kind)}</StatusBadge> },
          {
            header: t('item'),
            cell: ({ name, section }) => (
              <>
                {name[locale]}
                <div className={classes.detail}>{section[locale]}</div>
              </>
            ),
          },
          {
            header: t('details'),
            cell: ({ details }) => details.map((text, index) => <div key={index}>{text[locale]}</div>),
          },
        ]}
      />
      <Pagination of={changes} query={query} />
    </Section>
  );
}
