import { VisuallyHidden } from '@mantine/core';
import { useLocale, useTranslations } from 'next-intl';
import type { FieldChange } from '@/lib/audit/describe-changes';
import classes from './audit.module.css';

const LONGEST_VALUE = 200;

const shortened = (text: string) => (text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text);

export function Changes({ changes }: { changes: FieldChange[] }) {
  const [t, locale] = [useTranslations('audit'), useLocale()];
  if (changes.length === 0) return null;
  return (
    <ul className={classes.changes}>
      {changes.map(({ field, before, after }, index) => (
        <li key={index}>
          <span className={classes.field}>{field[locale]}:</span>{' '}
          {before && (
            <>
              <VisuallyHidden>{t('before')} </VisuallyHidden>
              <del>{shortened(before[locale])}</del>
            </>
          )}
          {before && after && <span aria-hidden> → </span>}
          {after && (
            <>
              <VisuallyHidden> {t('after')} </VisuallyHidden>
              <ins>{shortened(after[locale])}</ins>
            </>
          )}
        </li>
      ))}
    </ul>
  );
}
