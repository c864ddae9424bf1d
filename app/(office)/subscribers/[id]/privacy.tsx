import { Group } from '@mantine/core';
import { ButtonLink, DownloadButton } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import { Notice } from '@/app/_ui/status';
import { can } from '@/lib/auth/permissions';
import { formatDate } from '@/lib/calendar/dates';
import { fromDbDate } from '@/lib/db/columns';
import type { SectionProps } from './section-props';

export function AnonymisedAlert({ visit: { locale, t }, subscriber: { anonymisedOn } }: SectionProps) {
  if (!anonymisedOn) return null;
  return <Notice tone="info">{t('privacy.anonymised', { date: formatDate(fromDbDate(anonymisedOn), locale) })}</Notice>;
}

export function Privacy({ visit: { t, user }, subscriber: { id } }: SectionProps) {
  if (!can(user, 'privacy.manage')) return null;
  return (
    <Section title={t('privacy.section')} description={t('privacy.sectionHelp')}>
      <Group gap="xs">
        <ButtonLink href={`/audit?subscriber=${id}`} variant="default">
          {t('audit.title')}
        </ButtonLink>
        <ButtonLink href={`/audit?subscriber=${id}&kind=views`} variant="default">
          {t('privacy.whoViewed')}
        </ButtonLink>
        <DownloadButton href={`/subscribers/${id}/export`} variant="default">
          {t('privacy.export')}
        </DownloadButton>
      </Group>
    </Section>
  );
}
