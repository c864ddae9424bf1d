import { useTranslations } from 'next-intl';
import type { TemplateKind } from '@/lib/templates/templates';
import { DownloadButton } from './link';

export function TemplateButton({ kind, label }: { kind: TemplateKind; label?: string }) {
  const t = useTranslations('ui.files');
  return (
    <DownloadButton href={`/templates/${kind}`} variant="default">
      {label ?? t('template')}
    </DownloadButton>
  );
}

/** `href` is a route that answers with `rejectedRowsFile`, such as `/imports/7/rejected`. */
export function RejectedRowsButton({ href }: { href: string }) {
  const t = useTranslations('ui.files');
  return (
    <DownloadButton href={href} variant="default">
      {t('rejected')}
    </DownloadButton>
  );
}
