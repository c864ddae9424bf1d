import type { Visit } from '@/app/_guard/admit';
import { Link } from '@/app/_ui/link';
import { Notice } from '@/app/_ui/status';
import { can } from '@/lib/auth/permissions';

export function NoServerNotice({ visit: { t, user } }: { visit: Pick<Visit<'office.view'>, 't' | 'user'> }) {
  return (
    <Notice tone="warning">
      {t('outbox.noServer')}{' '}
      {can(user, 'settings.edit') ? (
        <Link href="/settings/mail">{t('outbox.setServer')}</Link>
      ) : (
        t('outbox.askAdministrator')
      )}
    </Notice>
  );
}
