import { found, pathId } from '@/app/_guard/found';
import { guardedPage } from '@/app/_guard/guarded-page';
import { Facts } from '@/app/_ui/facts';
import { ButtonLink, DownloadButton, Link } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';
import { PartyFacts } from '@/app/_ui/party-facts';
import { Columns, Section } from '@/app/_ui/section';
import { findDocumentFamily } from '@/lib/billing/corrections/find-document-family';
import { formatDate, formatMonth } from '@/lib/calendar/dates';
import { frozenMonths } from '@/lib/calls/frozen-months';
import { itemisedMonthsOf } from '@/lib/itemised/itemised-bill';
import { formatMoney, money } from '@/lib/money/money';
import { formatAccount } from '@/lib/subscribers/identifiers';
import { ItemisedLinks } from '../../calls/itemised/itemised-links';
import { KsefSection } from '../../ksef/document-section';
import { DocumentDelivery } from '../../outbox/document-delivery';
import { Settlement } from '../../payments/settlement';
import { describeBuyer } from '../document-preview';
import { CorrectButton, Corrections } from './corrections';
import { Lines } from './lines';

export default guardedPage('office.view', async (visit) => {
  const { db, locale, t, params } = visit;
  const family = found(await findDocumentFamily(db, pathId(params.id)));
  const { document, original } = family;
  const { buyer, seller, billingMonth, corrected } = document;
  const buyerLink = <Link href={`/subscribers/${document.subscriberId}`}>{buyer.name}</Link>;
  const amountDue = <strong>{formatMoney(document.gross, locale)}</strong>;
  const asksForMoney = money(document.gross).gt(0);
  const isCorrected = document.id === original.id && family.corrections.length > 0;
  const frozen = await frozenMonths(db);
  const itemised = itemisedMonthsOf(document).map((month) => (
    <div key={month}>
      {formatMonth(month, locale)}: <ItemisedLinks subscriberId={document.subscriberId} month={month} frozen={frozen} />
    </div>
  ));
  return (
    <>
      <PageHeader
        title={`${t(`invoices.kinds.${document.kind}`)} ${document.number}`}
        parent={{ href: '/invoices', label: t('invoices.title') }}
      >
        {document.kind === 'invoice' && (
          <ButtonLink href={`/subscribers/${document.subscriberId}/bills/${document.id}`} variant="default">
            {t('subscribers.bill.open')}
          </ButtonLink>
        )}
        <CorrectButton visit={visit} family={family} />
        <DownloadButton href={`/invoices/${document.id}/copy`} variant="default">
          {t('documents.copy')}
        </DownloadButton>
        <DownloadButton href={`/invoices/${document.id}/pdf`}>{t('invoices.download')}</DownloadButton>
      </PageHeader>
      <Columns>
        <Section title={t('invoices.payment')}>
          <Facts
            facts={[
              [t('invoices.amount'), amountDue],
              [t('invoices.overpayment'), document.overpayment && formatMoney(document.overpayment, locale)],
              [t('documents.standing'), isCorrected && formatMoney(family.standing.gross, locale)],
              [t('invoices.dueOn'), asksForMoney && formatDate(document.dueOn, locale)],
              [t('invoices.issuedOn'), formatDate(document.issuedOn, locale)],
              [t('invoices.billingMonth'), billingMonth && formatMonth(billingMonth, locale)],
              [t('invoices.corrects'), corrected && <Link href={`/invoices/${original.id}`}>{original.number}</Link>],
              [t('documents.correct.reason'), corrected?.reason],
              [t('documents.buyerBefore'), corrected?.buyerBefore && describeBuyer(corrected.buyerBefore)],
              [t('documents.itemised.title'), itemised.length > 0 && itemised],
              [t('invoices.seller'), seller.name],
              [t('seller.account'), asksForMoney && formatAccount(document.account)],
            ]}
          />
        </Section>
        <Section title={t('invoices.buyer')}>
          <PartyFacts
            party={buyer}
            before={[
              [t('ui.party.name'), buyerLink],
              [t('subscribers.ref'), buyer.ref],
            ]}
          />
        </Section>
      </Columns>
      <Settlement visit={visit} document={document} />
      {document.lines.length > 0 && <Lines document={document} />}
      <Corrections visit={visit} family={family} />
      <KsefSection visit={visit} document={document} />
      <DocumentDelivery visit={visit} document={document} />
    </>
  );
});
