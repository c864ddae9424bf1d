import { useTranslations } from 'next-intl';
import { PageHeader } from '@/app/_ui/page-header';
import { Tabs } from '@/app/_ui/tabs';

const VIEWS = { summary: '/portal/calls', list: '/portal/calls/list', itemised: '/portal/calls/itemised' };

export function CallsHeader({ current }: { current: keyof typeof VIEWS }) {
  const t = useTranslations('portal.calls');
  const tabs = (Object.keys(VIEWS) as (keyof typeof VIEWS)[]).map((view) => ({
    href: VIEWS[view],
    label: t(`views.${view}`),
    isCurrent: view === current,
  }));
  return (
    <>
      <PageHeader title={t('title')} />
      <Tabs label={t('title')} tabs={tabs} />
    </>
  );
}
