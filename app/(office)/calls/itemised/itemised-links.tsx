import { useLocale, useTranslations } from 'next-intl';
import { DownloadLink } from '@/app/_ui/link';
import { Figure } from '@/app/_ui/values';
import { formatMonth, type Month } from '@/lib/calendar/dates';

interface Props {
  subscriberId: number;
  month: Month;
  /** The months whose calls were removed. */
  frozen: Month[];
}

export function ItemisedLinks({ subscriberId, month, frozen }: Props) {
  const [t, locale] = [useTranslations(), useLocale()];
  if (frozen.includes(month)) return t('privacy.removedShort');
  const link = (format: 'pdf' | 'csv') => (
    <DownloadLink
      href={`/calls/itemised/${format}?subscriber=${subscriberId}&month=${month}`}
      aria-label={`${t('documents.itemised.title')}, ${formatMonth(month, locale)}, ${format.toUpperCase()}`}
    >
      {format.toUpperCase()}
    </DownloadLink>
  );
  return (
    <Figure>
      {link('pdf')} · {link('csv')}
    </Figure>
  );
}
