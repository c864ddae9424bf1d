import { redirect } from 'next/navigation';
import { useLocale, useTranslations } from 'next-intl';
import type { Visit } from '@/app/_guard/admit';
import { amountFacts } from '@/app/_ui/amounts';
import { Facts, Figures } from '@/app/_ui/facts';
import type { Preview } from '@/app/_ui/form/form';
import { Notice } from '@/app/_ui/status';
import { Table } from '@/app/_ui/table';
import { Days, Money } from '@/app/_ui/values';
import type { Context } from '@/lib/audit/context';
import { formatDate } from '@/lib/calendar/dates';
import { type Db, rehearse } from '@/lib/db/client';
import type { Buyer, IssuedDocument } from '@/lib/documents/document';

export function describeBuyer({ name, street, postcode, city, nip }: Buyer): string {
  return [name, street, `${postcode} ${city}`, nip && `NIP ${nip}`].filter(Boolean).join(', ');
}

/** It leaves the number out, since another document may take that first. */
function DocumentPreview({ document }: { document: IssuedDocument }) {
  const [t, locale] = [useTranslations(), useLocale()];
  const { kind, buyer, corrected, lines, vatBasis } = document;
  return (
    <>
      <Facts
        facts={[
          [t('invoices.kind'), t(`invoices.kinds.${kind}`)],
          [t('invoices.corrects'), corrected?.number],
          [t('documents.buyerBefore'), corrected?.buyerBefore && describeBuyer(corrected.buyerBefore)],
          [t('invoices.buyer'), describeBuyer(buyer)],
          [t('invoices.dueOn'), !corrected && formatDate(document.dueOn, locale)],
          [t('invoices.overpayment'), document.overpayment && <Money key="overpayment" value={document.overpayment} />],
        ]}
      />
      <Table
        label={t('invoices.lines')}
        rows={lines}
        columns={[
          { header: t('invoices.description'), cell: ({ description }) => <span lang="pl">{description}</span> },
          {
            header: t('invoices.period'),
            cell: ({ from, until }) => from && <Days from={from} until={until ?? from} />,
          },
          {
            header: t('invoices.value', { basis: t(`ui.basis.${vatBasis}`) }),
            numeric: true,
            cell: ({ amount }) => <Money value={amount} />,
          },
        ]}
      />
      {lines.length > 0 && <Figures figures={amountFacts(t, document)} />}
    </>
  );
}

type Issuing<Values, Issued> = (db: Db, context: Context, values: Values) => Promise<Issued>;

/** The first step of a form that issues documents: the use case itself, undone. */
export function previewOf<Values>(issue: Issuing<Values, IssuedDocument | IssuedDocument[]>) {
  return async (values: Values, { db, context, locale, t }: Visit<'documents.issue'>): Promise<Preview> => {
    const documents = [await rehearse(db, (tx) => issue(tx, context, values))].flat();
    const content = (
      <>
        {documents.map((document) => (
          <DocumentPreview key={document.id} document={document} />
        ))}
        <Notice tone="info">{t('billRuns.final', { date: formatDate(context.clock.today(), locale) })}</Notice>
      </>
    );
    return { content };
  };
}

/** The second step: issues the document and opens it. */
export function opening<Values>(issue: Issuing<Values, IssuedDocument>) {
  return async (values: Values, { db, context }: Visit<'documents.issue'>): Promise<never> =>
    redirect(`/invoices/${(await issue(db, context, values)).id}`);
}
