import { useLocale, useTranslations } from 'next-intl';
import type { Visit } from '@/app/_guard/admit';
import { Link } from '@/app/_ui/link';
import { RemovedCalls } from '@/app/_ui/removed-calls';
import { Section } from '@/app/_ui/section';
import { Notice } from '@/app/_ui/status';
import { recordCallsShown } from '@/lib/audit/record-call-view';
import { firstDayOf, formatMonth, lastDayOf } from '@/lib/calendar/dates';
import { findRemovedMonths } from '@/lib/calls/frozen-months';
import type { IssuedDocument } from '@/lib/documents/document';
import { itemisedMonthsOf } from '@/lib/itemised/itemised-bill';
import { listDearestCalls } from '@/lib/overview/compare-bill';
import { CallsTable } from '../../../../calls/calls-table';

export function SpentBundles({ invoice }: { invoice: IssuedDocument }) {
  const [t, locale] = [useTranslations('subscribers.bill'), useLocale()];
  const spent = invoice.usage.flatMap(({ month, bundles }) =>
    bundles
      .filter(({ size, used }) => size && used >= size)
      .map(({ name }) => `${name} (${formatMonth(month, locale)})`),
  );
  return spent.length > 0 && <Notice tone="info">{t('spent', { bundles: spent.join('; ') })}</Notice>;
}

export async function DearestCalls({ visit, invoice }: { visit: Visit<'office.view'>; invoice: IssuedDocument }) {
  const { db, t } = visit;
  const months = itemisedMonthsOf(invoice);
  const [first, last] = [months[0], months.at(-1)];
  if (!first || !last) return null;
  const { subscriberId } = invoice;
  const [from, until] = [firstDayOf(first), lastDayOf(last)];
  const calls = await listDearestCalls(db, invoice);
  if (calls.length === 0) return <RemovedCalls months={await findRemovedMonths(db, { subscriberId, from, until })} />;
  await recordCallsShown(visit, calls, 'dearest');
  const all = `/calls?subscriber=${subscriberId}&from=${from}&until=${until}&order=dearest`;
  return (
    <Section
      title={t('calls.dearest')}
      description={t('calls.description')}
      actions={<Link href={all}>{t('subscribers.allCalls')}</Link>}
    >
      <CallsTable calls={calls} withSubscriber={false} />
    </Section>
  );
}
