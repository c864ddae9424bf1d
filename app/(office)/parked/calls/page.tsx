import { z } from 'zod';
import { guardedPage } from '@/app/_guard/guarded-page';
import * as input from '@/app/_guard/inputs';
import { Pagination } from '@/app/_ui/filters/pagination';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { recordCallsShown } from '@/lib/audit/record-call-view';
import { listCalls } from '@/lib/calls/list-calls';
import { barredCalls } from '@/lib/calls/parked/barred-groups';
import { callsOfGroup, findParkedGroup } from '@/lib/calls/parked/parked-groups';
import { type Bar, BAR_NAMES } from '@/lib/contract-history/barring';
import { CallsTable } from '../../calls/calls-table';
import { subjectOf } from '../unpriced';

const FILTERS = { group: input.text(), contract: input.id, bar: z.enum(Object.keys(BAR_NAMES) as Bar[]) };

export default guardedPage('office.view', async ({ db, context, locale, t, query }) => {
  const { group: key, contract: contractId, bar, page } = readFilters(query, FILTERS);
  const group = key ? await findParkedGroup(db, key) : null;
  const among = group ? await callsOfGroup(db, group) : contractId && bar && barredCalls({ contractId, bar });
  const calls = among ? await listCalls(db, { among, page }) : null;
  await recordCallsShown({ db, context }, calls?.rows ?? [], 'parked');
  return (
    <>
      <PageHeader
        title={group ? subjectOf(group, locale) : bar ? BAR_NAMES[bar][locale] : t('parked.title')}
        description={t('parked.oneByOne')}
        parent={{ href: bar ? '/parked?view=barred' : '/parked', label: t('parked.title') }}
      />
      <Section>
        <CallsTable calls={calls?.rows ?? []} />
        {calls && <Pagination of={calls} query={query} />}
      </Section>
    </>
  );
});
