import { z } from 'zod';
import { found, pathPart } from '@/app/_guard/found';
import { guardedPage } from '@/app/_guard/guarded-page';
import * as input from '@/app/_guard/inputs';
import { Facts } from '@/app/_ui/facts';
import { Link } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';
import { RemovedCalls } from '@/app/_ui/removed-calls';
import { Columns, Section } from '@/app/_ui/section';
import { Table } from '@/app/_ui/table';
import { Money, Usage } from '@/app/_ui/values';
import { recordCallView } from '@/lib/audit/record-call-view';
import { can } from '@/lib/auth/permissions';
import { formatInstant } from '@/lib/calendar/zone';
import { findImport } from '@/lib/call-imports/list-imports';
import { frozenMonths } from '@/lib/calls/frozen-months';
import { findCall } from '@/lib/calls/list-calls';
import { formatNumber } from '@/lib/numbering/normalise';
import { CallCures } from '../../../parked/call-cures';
import { CallCharge, CallKind } from '../../calls-table';

export default guardedPage('office.view', async ({ db, context, user, locale, t, params }) => {
  const key = { month: pathPart(input.month, params.month), id: pathPart(z.guid(), params.id) };
  if ((await frozenMonths(db)).includes(key.month)) {
    return (
      <>
        <PageHeader title={t('calls.details')} parent={{ href: '/calls', label: t('calls.title') }} />
        <RemovedCalls months={[key.month]} />
      </>
    );
  }
  const call = found(await findCall(db, key));
  const source = await findImport(db, call.importId);
  const subscriber = call.contract?.subscriber;
  await recordCallView(db, context, subscriber?.id ?? null, 'call', { month: key.month });
  const sourceLink = source && (
    <Link href={`/imports/${source.id}`}>
      {t('calls.fileLine', { file: source.fileName, line: String(call.line) })}
    </Link>
  );
  return (
    <>
      <PageHeader
        title={t(`calls.named.${call.service}`, { number: formatNumber(call.toNumber) })}
        parent={{ href: subscriber ? `/calls?subscriber=${subscriber.id}` : '/calls', label: t('calls.title') }}
      >
        {can(user, 'calls.manage') && <CallCures call={call} />}
      </PageHeader>
      <Columns>
        <Section title={t('calls.details')}>
          <Facts
            facts={[
              [t('calls.time'), formatInstant(call.answeredAt, locale)],
              [t('calls.from'), formatNumber(call.fromNumber)],
              [t('calls.sender'), call.sender],
              [t('calls.to'), formatNumber(call.toNumber)],
              [t('calls.duration'), <Usage key="usage" {...call} />],
              [t('calls.kind'), call.kind && <CallKind call={call} />],
              [
                t('subscribers.one'),
                subscriber && <Link href={`/subscribers/${subscriber.id}`}>{subscriber.name}</Link>,
              ],
              [
                t('contracts.one'),
                call.contract && <Link href={`/contracts/${call.contract.id}`}>{call.contract.ref}</Link>,
              ],
              [t('parked.reason'), call.decision],
              [t('calls.source'), sourceLink],
            ]}
          />
        </Section>
        <Section title={t('calls.why')}>
          <Table
            label={t('calls.why')}
            rows={call.explanation}
            columns={[
              { header: t('calls.step'), cell: ({ text }) => text[locale], footer: t('calls.charge') },
              {
                header: t('invoices.amount'),
                numeric: true,
                cell: ({ amount }) => amount && <Money value={amount} />,
                footer: <CallCharge call={call} />,
              },
            ]}
          />
        </Section>
      </Columns>
    </>
  );
});
