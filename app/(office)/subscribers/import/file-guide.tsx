import { Code } from '@mantine/core';
import { useLocale, useTranslations } from 'next-intl';
import { Facts } from '@/app/_ui/facts';
import { Columns, Section } from '@/app/_ui/section';
import { type Column, Table } from '@/app/_ui/table';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import { contractTitle } from '@/lib/contract-imports/contract-titles';
import type { Text } from '@/lib/text/text';

const COLUMNS = {
  refs: ['subscriber', 'contract'],
  details: ['name', 'nip', 'street', 'postcode', 'city', 'email'],
  kind: ['kind'],
  plan: ['plan'],
  term: ['term'],
  dates: ['signed', 'start', 'end'],
  billedUntil: ['billed_until'],
  numbers: ['numbers'],
  eInvoiceConsent: ['e_invoice_consent'],
  addons: ['addons'],
  access: ['access'],
  priceGroup: ['price_group'],
  energyUntil: ['energy_until'],
} as const;

/** The one place where a page shows codes: the file has to hold them. */
export function FileGuide({ tariffs }: { tariffs: Tariff[] }) {
  const [t, locale] = [useTranslations('contracts'), useLocale()];
  const groups = Object.keys(COLUMNS) as (keyof typeof COLUMNS)[];
  const titlesOf = (group: keyof typeof COLUMNS) =>
    COLUMNS[group].map((column) => contractTitle(column)[locale]).join(', ');
  const codeColumns = (header: string): Column<{ id: string; name: Text }>[] => [
    { header, cell: ({ name }) => name[locale] },
    { header: t('import.code'), numeric: true, cell: ({ id }) => <Code>{id}</Code> },
  ];
  return (
    <Columns>
      <Section title={t('import.columns')} description={t('import.columnsHelp')}>
        <Facts facts={groups.map((group) => [titlesOf(group), t(`import.column.${group}`)])} />
      </Section>
      <Section title={t('import.codes')}>
        <Table label={t('plans')} rows={tariffs.flatMap(({ plans }) => plans)} columns={codeColumns(t('plan'))} />
        {tariffs
          .filter(({ addons }) => addons.length > 0)
          .map(({ id, name, addons }) => (
            <details key={id}>
              <summary>{`${t('addons')}: ${name[locale]}`}</summary>
              <Table label={`${t('addons')}: ${name[locale]}`} rows={addons} columns={codeColumns(t('addons'))} />
            </details>
          ))}
      </Section>
    </Columns>
  );
}
