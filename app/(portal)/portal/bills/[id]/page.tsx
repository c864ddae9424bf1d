import { Stack } from '@mantine/core';
import { found, pathId } from '@/app/_guard/found';
import { portalPage } from '@/app/_guard/portal';
import { ButtonLink, DownloadButton, Link } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';
import { Columns, Section } from '@/app/_ui/section';
import { Notice } from '@/app/_ui/status';
import { Day, Money } from '@/app/_ui/values';
import { formatDate } from '@/lib/calendar/dates';
import { formatMoney, money } from '@/lib/money/money';
import { loadGlossary } from '@/lib/overview/glossary';
import { explainBill } from '@/lib/portal/explain-bill';
import { PaymentCard } from '../../_parts/payment-card';
import { Receipt } from '../../_parts/receipt';
import { Row, Rows } from '../../_parts/rows';
import { BillStateBadge } from '../bill-rows';
import { Breakdown, CallSummary } from './breakdown';
import { Comparison } from './comparison';

export default portalPage(async ({ db, clock, locale, params, subscriberId, t }) => {
  const bill = found(await explainBill(db, clock.today(), subscriberId, pathId(params.id)));
  const { document, state, transfer, owedBesides, covered, comparison, callDays, related } = bill;
  const { id, kind, number, gross, usage } = document;
  const named = [...document.lines, ...(comparison?.causes.flatMap(({ dropped }) => dropped) ?? [])];
  const glossary = locale === 'en' ? await loadGlossary(db, subscriberId, named) : null;
  const chargesCalls = bill.parts.some(({ part }) => part === 'usage');
  const heading = transfer ? 'portal.pay.due' : state === 'credit' ? 'portal.bill.credit' : 'portal.bill.amount';

  return (
    <>
      <PageHeader
        title={`${t(`portal.bills.kinds.${kind}`)} ${number}`}
        description={t('portal.bill.issuedOn', { date: formatDate(document.issuedOn, locale) })}
        parent={{ href: '/portal/bills', label: t('portal.bills.title') }}
      >
        <DownloadButton href={`/portal/bills/${id}/pdf`}>{t('portal.bill.download')}</DownloadButton>
      </PageHeader>
      <PaymentCard label={t(heading)} amount={transfer?.amount ?? money(gross).abs()} transfer={transfer}>
        {state !== 'toPay' && <BillStateBadge state={state} />}
        {transfer && <p>{t('portal.pay.by', { date: formatDate(document.dueOn, locale) })}</p>}
        {transfer && covered.length > 0 && <p>{t('portal.bill.partCovered')}</p>}
        {state === 'credit' && <p>{t('portal.bill.creditHelp')}</p>}
      </PaymentCard>
      {owedBesides.gt(0) && (
        <Notice tone="warning">
          {t('portal.bill.owedBesides', { amount: formatMoney(owedBesides, locale) })}{' '}
          <Link href="/portal">{t('portal.bill.payAll')}</Link>
        </Notice>
      )}
      <Columns>
        <Stack>
          <Breakdown bill={bill} glossary={glossary} />
          {comparison && <Comparison comparison={comparison} glossary={glossary} />}
        </Stack>
        <Stack>
          {callDays && (
            <Section title={t('portal.bill.calls')}>
              {usage.map((statement, index) => (
                <CallSummary key={index} statement={statement} glossary={glossary} />
              ))}
              <ButtonLink
                href={`/portal/calls/list?from=${callDays.from}&until=${callDays.until}${chargesCalls ? '&paid=on' : ''}`}
                variant="default"
              >
                {t(chargesCalls ? 'portal.bill.seePaidCalls' : 'portal.bill.seeCalls')}
              </ButtonLink>
            </Section>
          )}
          {covered.length > 0 && (
            <Section title={t('portal.bill.covered')}>
              <Receipt
                lines={covered.map((part) => ({
                  label: t(`portal.payments.kinds.${part.kind}`),
                  caption: <Day value={part.on} />,
                  amount: part.amount,
                }))}
              />
            </Section>
          )}
          {related.length > 0 && (
            <Section title={t('portal.bill.related')}>
              <Rows>
                {related.map((other) => (
                  <Row
                    key={other.id}
                    href={`/portal/bills/${other.id}`}
                    title={`${t(`portal.bills.kinds.${other.kind}`)} ${other.number}`}
                    trailing={<Money value={other.gross} />}
                  />
                ))}
              </Rows>
            </Section>
          )}
          <Section title={t('portal.bill.wrong')}>
            <ButtonLink href={`/portal/help/complaints/new?document=${id}`} variant="default">
              {t('portal.complaints.file')}
            </ButtonLink>
          </Section>
        </Stack>
      </Columns>
    </>
  );
});
