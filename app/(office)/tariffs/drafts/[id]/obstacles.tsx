import { useLocale, useTranslations } from 'next-intl';
import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import { Notice } from '@/app/_ui/status';
import { Table } from '@/app/_ui/table';
import type { Obstacle, ReviewedDraft } from '@/lib/tariff-drafts/review-draft';
import classes from '../../tariffs.module.css';
import { entryHref } from './entry-href';

const MOST_SHOWN = 200;

/** Each error leads to the form, and to the line of the text, where it can be mended. */
export function Obstacles({ draft: { id, obstacles } }: { draft: ReviewedDraft }) {
  const [t, locale] = [useTranslations(), useLocale()];
  if (obstacles.length === 0) return null;
  const lineLink = ({ place = '', field }: Obstacle) => {
    const line = /^tariff\.yaml:(\d+)/.exec(place)?.[1];
    if (line === undefined || field?.startsWith('decks.')) return null;
    return <Link href={`/tariffs/drafts/${id}/text?line=${line}`}>{t('tariffDrafts.line', { line })}</Link>;
  };
  return (
    <Section title={t('ui.errors.list')}>
      <Notice tone="warning">{t('tariffDrafts.obstacles', { count: obstacles.length })}</Notice>
      <Table
        label={t('ui.errors.list')}
        rows={obstacles.slice(0, MOST_SHOWN)}
        columns={[
          {
            header: t('tariffs.item'),
            cell: ({ entry, field }) => (
              <>
                {entry && <Link href={entryHref(id, entry)}>{entry.name[locale]}</Link>}
                <div className={classes.detail}>{field}</div>
              </>
            ),
          },
          { header: t('ui.errors.cause'), cell: ({ text }) => text[locale] },
          { header: t('tariffDrafts.tabs.text'), cell: lineLink },
        ]}
      />
    </Section>
  );
}
