import { Group, Text } from '@mantine/core';
import { useLocale, useTranslations } from 'next-intl';
import type { ReturnedRow } from '@/lib/files/rejected-rows';
import { RejectedRowsButton } from './file-downloads';
import { Table } from './table';

const MOST_SHOWN = 100;

/** The first rejected rows of a file. `href` downloads them all. */
export function RejectedRows({ rows, href }: { rows: ReturnedRow[]; href?: string }) {
  const [t, locale] = [useTranslations('ui'), useLocale()];
  if (rows.length === 0) return null;
  const causes = rows.slice(0, MOST_SHOWN).flatMap(({ line, causes }) => causes.map((cause) => ({ line, ...cause })));
  return (
    <>
      <Table
        label={t('files.rejectedList')}
        rows={causes}
        columns={[
          { header: t('files.line'), cell: ({ line }) => line },
          { header: t('errors.column'), cell: ({ field }) => field },
          { header: t('errors.cause'), cell: ({ text }) => text[locale] },
        ]}
      />
      {href && (
        <Group gap="sm">
          <RejectedRowsButton href={href} />
          <Text c="dimmed">{t('files.mend', { count: rows.length })}</Text>
        </Group>
      )}
    </>
  );
}
