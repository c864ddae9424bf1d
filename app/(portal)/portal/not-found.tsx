import { Group } from '@mantine/core';
import { useTranslations } from 'next-intl';
import { ButtonLink } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';

export default function NotFound() {
  const t = useTranslations();
  return (
    <>
      <PageHeader title={t('frame.notFound.title')} description={t('portal.notFound')} />
      <Group>
        <ButtonLink href="/portal">{t('frame.goHome')}</ButtonLink>
      </Group>
    </>
  );
}
