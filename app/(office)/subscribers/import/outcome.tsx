import { Group, Text } from '@mantine/core';
import { useLocale, useTranslations } from 'next-intl';
import { RejectedRowsButton } from '@/app/_ui/file-downloads';
import { Form } from '@/app/_ui/form/form';
import { Section } from '@/app/_ui/section';
import { Notice } from '@/app/_ui/status';
import { UploadProgress } from '@/app/_ui/upload-progress';
import { Warnings } from '@/app/_ui/warnings';
import { formatDate } from '@/lib/calendar/dates';
import { contractTitle, isContractColumn } from '@/lib/contract-imports/contract-titles';
import type { Locale } from '@/lib/text/text';
import type { UploadReport } from '@/lib/uploads/find-upload';
import { importContractsFile } from './actions';

/** The file may be headed in either language. */
function columnName(field: string | undefined, locale: Locale): string | undefined {
  if (!field || !isContractColumn(field)) return field;
  const title = contractTitle(field)[locale];
  return title.toLowerCase() === field ? title : `${title} (${field})`;
}

/** How far the check of a file has come: its progress, its errors, or the button that imports it. */
export function Outcome({ upload }: { upload: UploadReport<'contracts'> }) {
  const [t, locale] = [useTranslations('contracts.import'), useLocale()];
  if (upload.status !== 'done' || !upload.result) {
    const problems = upload.problems.map((problem) => ({ ...problem, field: columnName(problem.field, locale) }));
    return (
      <UploadProgress upload={{ ...upload, problems }}>
        {upload.fileIds.length > 0 && (
          <Group gap="sm">
            <RejectedRowsButton href={`/subscribers/import/${upload.id}`} label={t('returned')} />
            <Text c="dimmed">{t('mend')}</Text>
          </Group>
        )}
      </UploadProgress>
    );
  }
  const { contracts, subscribers, warnings, backBilled } = upload.result;
  return (
    <Section title={upload.fileName}>
      <Notice tone="good">{t('ready', { contracts, subscribers })}</Notice>
      {backBilled && (
        <Notice tone="warning">
          {t('backBilled', { contracts: backBilled.contracts, since: formatDate(backBilled.since, locale) })}
        </Notice>
      )}
      <Warnings warnings={warnings} />
      {contracts > 0 && <Form action={importContractsFile} fixed={{ uploadId: upload.id }} submit={t('submit')} />}
    </Section>
  );
}
