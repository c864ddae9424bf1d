import { useTranslations } from 'next-intl';
import type { TemplateKind } from '@/lib/templates/templates';
import { DownloadButton } from './link';

export function TemplateButton({ kind }: { kind: TemplateKind }) {
  const t = useTranslations('ui.files');
  return (
    <DownloadButton href={`/templates/${kind}`} variant="default">
      {t('template')}
    </DownloadButton>
  );
}

/** `href` is a route that answers with `rejectedRowsFile`, such as `/imports/7/rejected`. */
export function RejectedRowsButton({ href, label }: { href: string; label?: string }) {
  const t = useTranslations('ui.files');
  return (
    <DownloadButton href={href} variant="default">
      {label ?? t('rejected')}
    </DownloadButton>
  );
}
