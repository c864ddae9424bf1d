import { Group, Text } from '@mantine/core';
import { useLocale, useTranslations } from 'next-intl';
import { RejectedRowsButton } from '@/app/_ui/file-downloads';
import { Form } from '@/app/_ui/form/form';
import { Section } from '@/app/_ui/section';
import { Notice } from '@/app/_ui/status';
import { UploadProgress } from '@/app/_ui/upload-progress';
import { Warnings } from '@/app/_ui/warnings';
import { formatDate } from '@/lib/calendar/dates';
import { contractTitle, isContractColumn } from '@/lib/templates/contract-titles';
import type { UploadReport } from '@/lib/uploads/find-upload';
import { importContractsFile } from './actions';

/** How far the check of a file has come: its progress, its errors, or the button that imports it. */
export function Outcome({ upload }: { upload: UploadReport<'contracts'> }) {
  const [t, locale] = [useTranslations('contracts.import'), useLocale()];
  if (upload.status !== 'done' || !upload.result) {
    const titled = (field?: string) =>
      field && isContractColumn(field) && locale === 'pl' ? `${contractTitle(field).pl} (${field})` : field;
    const problems = upload.problems.map((problem) => ({ ...problem, field: titled(problem.field) }));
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
