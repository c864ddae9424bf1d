import { useTranslations } from 'next-intl';
import type { Visit } from '@/app/_guard/admit';
import { KeepRefreshing } from '@/app/_ui/keep-refreshing';
import { Link } from '@/app/_ui/link';
import { Notice } from '@/app/_ui/status';
import { can } from '@/lib/auth/permissions';
import type { KsefOverview } from '@/lib/ksef/overview';
import { isTrial } from '@/lib/ksef/settings';
import { OutageNotice } from './status';

/** What stands between these invoices and KSeF. The page follows the sending while that is under way. */
export function KsefNotices({ overview, user }: { overview: KsefOverview; user: Visit<'office.view'>['user'] }) {
  const t = useTranslations('ksef');
  const { settings, outage, counts, isBusy } = overview;
  const missing = counts.unsent + counts.underway + counts.rejected;
  return (
    <>
      {!settings.isOn && (
        <Notice tone={missing > 0 ? 'warning' : 'info'}>
          {t('off', { count: missing })}{' '}
          {can(user, 'settings.edit') && <Link href="/settings/ksef">{t('turnOn')}</Link>}
        </Notice>
      )}
      {settings.isOn && isTrial(settings.environment) && <Notice tone="warning">{t('trial')}</Notice>}
      {outage && <OutageNotice outage={outage} maySend={can(user, 'documents.send')} />}
      {isBusy && <KeepRefreshing />}
    </>
  );
}
