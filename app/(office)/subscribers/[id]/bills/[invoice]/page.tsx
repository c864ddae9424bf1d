import { found, pathId } from '@/app/_guard/found';
import { guardedPage } from '@/app/_guard/guarded-page';
import { Figures } from '@/app/_ui/facts';
import { ButtonLink, Link } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { Tabs } from '@/app/_ui/tabs';
import { Money, Price } from '@/app/_ui/values';
import { findDocumentFamily } from '@/lib/billing/corrections/find-document-family';
import { formatDate } from '@/lib/calendar/dates';
import { money } from '@/lib/money/money';
import { compareBill } from '@/lib/overview/compare-bill';
import { findSubscriber } from '@/lib/subscribers/find-subscriber';
import { NewComplaint } from '../../../../complaints/subscriber-complaints';
import { readDocuments } from '../../shared-reads';
import { Change, ComparedItems } from './compared-items';
import { DearestCalls, SpentBundles } from './dearest-calls';

const INVOICES_OFFERED = 6;

/** For the caller who asks why a bill is so high. */
export default guardedPage('office.view', async (visit) => {
  const { db, locale, t, params } = visit;
  const subscriber = found(await findSubscriber(db, pathId(params.id)));
  const { document, corrections, standing } = found(await findDocumentFamily(db, pathId(params.invoice)));
  const invoice = found(document.kind === 'invoice' && document.subscriberId === subscriber.id ? document : null);
  const [{ usual, items }, documents] = await Promise.all([compareBill(db, invoice), readDocuments(db, subscriber.id)]);
  const latest = documents.filter(({ kind }) => kind === 'invoice').slice(0, INVOICES_OFFERED);
  const path = `/subscribers/${subscriber.id}`;

  return (
    <>
      <PageHeader
        title={t('subscribers.bill.title', { number: invoice.number })}
        parent={{ href: path, label: subscriber.name }}
      >
        <NewComplaint visit={visit} subscriber={subscriber} documentId={invoice.id} />
        <ButtonLink href={`/invoices/${invoice.id}`} variant="default">
          {t('subscribers.bill.invoice')}
        </ButtonLink>
      </PageHeader>
      <Tabs
        label={t('invoices.title')}
        tabs={latest.map(({ id, issuedOn }) => ({
          href: `${path}/bills/${id}`,
          label: formatDate(issuedOn, locale),
          isCurrent: id === invoice.id,
        }))}
      />
      <Section
        title={t(usual ? 'subscribers.bill.differences' : 'subscribers.bill.items')}
        description={t(usual ? 'subscribers.bill.usualHelp' : 'subscribers.bill.noUsual')}
        actions={
          usual && <Link href={`/invoices/${usual.id}`}>{t('subscribers.bill.usualIs', { number: usual.number })}</Link>
        }
      >
        <Figures
          figures={[
            [t('subscribers.bill.now'), <Price key="now" value={invoice.gross} basis="gross" />],
            [t('subscribers.bill.usual'), usual && <Money value={usual.gross} />],
            [t('subscribers.bill.difference'), usual && <Change value={money(invoice.gross).minus(usual.gross)} />],
            [t('subscribers.bill.corrected'), corrections.length > 0 && <Money value={standing.gross} />],
          ]}
        />
        <ComparedItems items={items} invoice={invoice} usual={usual} />
        <SpentBundles invoice={invoice} />
      </Section>
      <DearestCalls visit={visit} invoice={invoice} />
    </>
  );
});
