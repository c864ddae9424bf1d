import { useTranslations } from 'next-intl';
import type { ComponentProps } from 'react';
import { PageHeader } from '@/app/_ui/page-header';

export function SettingsHeader(props: Omit<ComponentProps<typeof PageHeader>, 'parent'>) {
  const t = useTranslations('settings');
  return <PageHeader parent={{ href: '/settings', label: t('title') }} {...props} />;
}
