import type { Visit } from '@/app/_guard/admit';
import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import { Table } from '@/app/_ui/table';
import { Day } from '@/app/_ui/values';
import { RENEWAL_DAYS } from '@/lib/contracts/list-contracts';
import { recentFigure } from '@/lib/dashboard/recent-figures';
import { findSoonestTerms } from '@/lib/dashboard/soonest-terms';

export async function EndingTerms({ visit: { db, clock, t } }: { visit: Visit<'office.view'> }) {
  const { terms, total } = await recentFigure(db, `terms ${clock.today()}`, () => findSoonestTerms(db, clock.today()));
  return (
    <Section
      title={t('home.endingTerms')}
      description={t('home.endingTermsHelp', { days: RENEWAL_DAYS })}
      actions={total > 0 && <Link href="/contracts?view=ending">{t('home.allTerms', { count: total })}</Link>}
    >
      <Table
        label={t('home.endingTerms')}
        rows={terms}
        empty={t('home.noEndingTerms')}
        columns={[
          { header: t('home.termEnd'), cell: ({ termEnd }) => <Day value={termEnd} /> },
          { header: t('home.contract'), cell: ({ id, ref }) => <Link href={`/contracts/${id}`}>{ref}</Link> },
          { header: t('home.subscriber'), cell: ({ subscriber }) => subscriber.name },
        ]}
      />
    </Section>
  );
}
