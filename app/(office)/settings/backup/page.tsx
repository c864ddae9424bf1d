import { Code, Text } from '@mantine/core';
import { guardedPage } from '@/app/_guard/guarded-page';
import { DownloadButton } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import { Notice } from '@/app/_ui/status';
import { Table } from '@/app/_ui/table';
import { Figure, Instant } from '@/app/_ui/values';
import { daysSince, listLatestBackups, OVERDUE_AFTER_DAYS } from '@/lib/backup/history';
import { isSecretGiven } from '@/lib/config/environment';
import { SettingsHeader } from '../settings-header';

export default guardedPage('backup.take', async ({ db, clock, locale, t }) => {
  const backups = await listLatestBackups(db);
  const days = backups[0] && daysSince(backups[0], clock.today());
  const size = (bytes: number) =>
    Math.max(bytes / 1e6, 0.1).toLocaleString(locale, { style: 'unit', unit: 'megabyte', maximumFractionDigits: 1 });
  return (
    <>
      <SettingsHeader title={t('backup.title')} description={t('backup.description')}>
        <DownloadButton href="/settings/backup/file">{t('backup.download')}</DownloadButton>
      </SettingsHeader>
      <Notice tone={days === undefined || days > OVERDUE_AFTER_DAYS ? 'warning' : 'good'}>
        {days === undefined ? t('backup.never') : t('backup.last', { days })}
      </Notice>
      {backups.length > 0 && (
        <Section title={t('backup.latest')}>
          <Table
            label={t('backup.latest')}
            rows={backups}
            columns={[
              { header: t('backup.takenAt'), cell: ({ at }) => <Instant value={at} /> },
              { header: t('backup.takenBy'), cell: ({ actor }) => actor },
              { header: t('backup.size'), cell: ({ bytes }) => <Figure>{size(bytes)}</Figure>, numeric: true },
              { header: t('backup.savedTo'), cell: ({ file }) => file ?? t('backup.browser') },
            ]}
          />
        </Section>
      )}
      <Section title={t('backup.keeping')}>
        <Text>{t(isSecretGiven() ? 'backup.holdsWithoutKey' : 'backup.holdsWithKey')}</Text>
        <Text>{t.rich('backup.commands', { code: (command) => <Code>{command}</Code> })}</Text>
      </Section>
    </>
  );
});
