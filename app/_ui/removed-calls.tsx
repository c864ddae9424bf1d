import { useLocale, useTranslations } from 'next-intl';
import { formatMonth, type Month } from '@/lib/calendar/dates';
import { Notice } from './status';

/** Beside a list of calls that retention has cut short. `months` are oldest first. */
export function RemovedCalls({ months }: { months: Month[] }) {
  const [t, locale] = [useTranslations('privacy'), useLocale()];
  const [first, last] = [months[0], months.at(-1)];
  if (!first || !last) return null;
  const span = { count: months.length, first: formatMonth(first, locale), last: formatMonth(last, locale) };
  return <Notice tone="info">{t('removed', span)}</Notice>;
}
