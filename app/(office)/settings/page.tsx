import { Group, Stack, Text } from '@mantine/core';
import { guardedPage } from '@/app/_guard/guarded-page';
import { Link } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';
import { Columns, Section } from '@/app/_ui/section';
import { StatusBadge } from '@/app/_ui/status';
import { findSettingsState } from '@/lib/overview/find-settings-state';
import { NextStep } from '../_first-steps/next-step';
import { badgesOf } from './badges';

/** Each page by its folder, with its title. */
const PAGES = {
  invoices: [
    ['seller', 'seller.title'],
    ['numbering', 'documents.numbering.title'],
    ['ksef', 'ksefSettings.title'],
    ['mail', 'mailServer.title'],
    ['payments', 'payments.settings.title'],
  ],
  rules: [
    ['dunning', 'dunning.settings.title'],
    ['limits', 'limits.section'],
    ['retention', 'privacy.title'],
  ],
  access: [
    ['staff', 'access.staff.title'],
    ['api', 'apiKeys.title'],
    ['backup', 'backup.title'],
  ],
} as const;

export default guardedPage('settings.edit', async (visit) => {
  const { db, clock, t } = visit;
  const badges = badgesOf(await findSettingsState(db, clock.today()), t);
  const group = (name: keyof typeof PAGES) => (
    <Section title={t(`settings.groups.${name}`)}>
      {PAGES[name].map(([page, title]) => (
        <div key={page}>
          <Group justify="space-between" gap="xs">
            <Link href={`/settings/${page}`}>{t(title)}</Link>
            {badges[page] && <StatusBadge tone={badges[page][0]}>{badges[page][1]}</StatusBadge>}
          </Group>
          <Text c="dimmed">{t(`settings.help.${page}`)}</Text>
        </div>
      ))}
    </Section>
  );
  return (
    <>
      <PageHeader title={t('settings.title')} />
      <Columns>
        {group('invoices')}
        <Stack>
          {group('rules')}
          {group('access')}
        </Stack>
      </Columns>
      <NextStep visit={visit} after="settings" />
    </>
  );
});
