import { useLocale, useTranslations } from 'next-intl';
import { formatDate, type IsoDate } from '@/lib/calendar/dates';
import type { Reach } from '@/lib/tariff-drafts/reach';
import classes from './tariffs.module.css';

/** `contracts` are on the versions that the reach names. */
export function ReachSentences({
  reach,
  validFrom,
  contracts,
}: {
  reach: Reach;
  validFrom: IsoDate;
  contracts: number;
}) {
  const [t, locale] = [useTranslations('tariffs.reach'), useLocale()];
  const from = formatDate(validFrom, locale);
  const { kind, supersededOn } = reach;
  return (
    <ul className={classes.sentences}>
      <li>{t(kind, { from })}</li>
      <li>
        {supersededOn
          ? t('signedBetween', { from, until: formatDate(supersededOn, locale) })
          : t('signedFrom', { from })}
      </li>
      {reach.isOldest && <li>{t('oldest')}</li>}
      {kind !== 'first' && contracts > 0 && <li>{t(kind === 'mend' ? 'canMove' : 'stay', { contracts })}</li>}
    </ul>
  );
}
