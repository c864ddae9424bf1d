import { Group, Text } from '@mantine/core';
import { useLocale, useTranslations } from 'next-intl';
import { formatInstant } from '@/lib/calendar/zone';
import type { DownloadReport } from '@/lib/downloads/find-download';
import { DownloadButton } from './link';
import { Section } from './section';
import { WorkProgress } from './work';

/** Progress until a worker has made the file, then the way to it: `folder` and the download's id. */
export function DownloadProgress({ download, folder }: { download: DownloadReport | null; folder: string }) {
  const [t, locale] = [useTranslations('ui.work'), useLocale()];
  if (download?.status !== 'done') return download && <WorkProgress work={download} />;
  return (
    <Section title={t('fileReady')}>
      <Group gap="sm">
        <DownloadButton href={`${folder}/${download.id}`}>{download.file.name}</DownloadButton>
        <Text c="dimmed">{t('askedAt', { moment: formatInstant(download.createdAt, locale) })}</Text>
      </Group>
    </Section>
  );
}
