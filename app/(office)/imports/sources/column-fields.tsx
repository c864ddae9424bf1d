import { SimpleGrid } from '@mantine/core';
import { useTranslations } from 'next-intl';
import { CheckboxField, SelectField } from '@/app/_ui/form/fields';
import { MAPPED_FIELDS, type Mapping } from '@/lib/calls/formats/table/mapping';

interface Props {
  mapping: Mapping;
  /** A value from each column of the sample. */
  examples: string[];
  isOpen: boolean;
}

export function ColumnFields({ mapping: { titles, width }, examples, isOpen }: Props) {
  const t = useTranslations('sources');
  const options = Array.from({ length: width }, (_, column) => {
    const title = titles?.[column] || t('columns.numbered', { number: column + 1 });
    return { value: String(column), label: examples[column] ? `${title}: ${examples[column]}` : title };
  });
  return (
    <details open={isOpen}>
      <summary>{t('columns.title')}</summary>
      <SimpleGrid cols={{ base: 1, sm: 2 }} spacing="sm" my="sm">
        {MAPPED_FIELDS.map((field) => (
          <SelectField
            key={field}
            name={field}
            label={t(`fields.${field}`)}
            options={options}
            blank={t('columns.none')}
          />
        ))}
      </SimpleGrid>
      <CheckboxField name="hasMinutes" label={t('columns.hasMinutes')} />
    </details>
  );
}
