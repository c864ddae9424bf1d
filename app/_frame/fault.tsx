'use client';

import { Button, Group } from '@mantine/core';
import { useTranslations } from 'next-intl';
import { ButtonLink } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';

export interface FaultProps {
  /** Next keeps the message on the server, and logs it with this digest. */
  error: { digest?: string };
  retry: () => void;
}

export function Fault({ error: { digest }, retry }: FaultProps) {
  const t = useTranslations();
  return (
    <>
      <PageHeader
        title={t('frame.fault.title')}
        description={digest ? t('ui.errors.fault', { code: digest }) : t('frame.fault.connection')}
      />
      <Group gap="xs">
        <Button onClick={() => retry()}>{t('frame.fault.retry')}</Button>
        <ButtonLink href="/" variant="default">
          {t('frame.goHome')}
        </ButtonLink>
      </Group>
    </>
  );
}
