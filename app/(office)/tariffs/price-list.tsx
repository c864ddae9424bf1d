import { Group, Text } from '@mantine/core';
import { useLocale, useTranslations } from 'next-intl';
import type { Query } from '@/app/_guard/guarded-page';
import * as input from '@/app/_guard/inputs';
import { FilterBar } from '@/app/_ui/filters/filter-bar';
import { Pagination } from '@/app/_ui/filters/pagination';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { TextField } from '@/app/_ui/form/fields';
import { DownloadLink } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import { formatDate, type IsoDate } from '@/lib/calendar/dates';
import { groupBy } from '@/lib/collections/group-by';
import { vatPercentOn } from '@/lib/money/vat';
import { searchPriceList } from '@/lib/price-list/search-price-list';
import { rowsOf } from '@/lib/tariffs/deck-rows';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import { PriceTable } from './price-table';
import { PrintButton } from './print-button';
import classes from './tariffs.module.css';

interface Props {
  tariff: Tariff;
  today: IsoDate;
  query: Query;
  /** Of the version or the draft. */
  path: string;
  /** Makes it a draft's. */
  editHref?: (key: string) => string | null;
}

export function PriceList({ tariff, today, query, path, editHref }: Props) {
  const [t, locale] = [useTranslations('tariffs'), useLocale()];
  const filters = readFilters(query, { search: input.text() });
  const vat = vatPercentOn(today);
  const { sections, deckRows } = searchPriceList(tariff, vat, filters);
  return (
    <div className={classes.list}>
      <Group justify="space-between" align="flex-end" data-screen-only>
        <FilterBar filters={filters}>
          <TextField name="search" label={t('search')} placeholder={t('searchHint')} w={320} />
        </FilterBar>
        <PrintButton />
      </Group>
      <div>
        <div className={classes.printHeading}>
          {t(editHref ? 'draftHeading' : 'heading', { name: tariff.name[locale] })}
        </div>
        <Text c="dimmed" fz="inherit">
          {t('legend', { operator: tariff.operator, date: formatDate(tariff.validFrom, locale), vat })}{' '}
          {filters.search && t('narrowed', { search: filters.search })}
        </Text>
      </div>
      {sections.length + deckRows.rows.length === 0 && <Section>{t('nothingFound')}</Section>}
      {(deckRows.page === 1 ? sections : []).map(({ title, items }) => (
        <Section key={title.en} title={title[locale]}>
          <PriceTable label={title[locale]} items={items} editHref={editHref} />
        </Section>
      ))}
      {[...groupBy(deckRows.rows, ({ deck }) => deck)].map(([deck, rows]) => (
        <Section
          key={deck.id}
          title={t('deck', { name: deck.name })}
          description={[
            t(deck.overrides ? 'deckOverrides' : 'deckFills'),
            t('deckShown', { shown: rows.length, count: rowsOf(deck).length }),
          ].join(' ')}
          actions={
            <DownloadLink href={`${path}/file?deck=${deck.id}`} data-screen-only>
              {t('downloadDeck')}
            </DownloadLink>
          }
        >
          <PriceTable label={deck.name} items={rows.map(({ item }) => item)} />
        </Section>
      ))}
      <div data-screen-only>
        <Pagination of={deckRows} query={query} />
      </div>
    </div>
  );
}
