import { formatDate } from '@/lib/calendar/dates';
import type { Buyer, DocumentContent, IssuedDocument } from '@/lib/documents/document';
import { offloaded } from '@/lib/work/offload-pdf';
import { Codes } from './codes';
import { type Fact, KeyFacts } from './kit/key-facts';
import { Letterhead } from './kit/letterhead';
import { Parties } from './kit/parties';
import { Heading } from './kit/prose';
import { renderPdf } from './kit/render-pdf';
import { LinesTable } from './lines-table';
import type { Marks } from './marks';
import { Payment } from './payment';
import { Totals } from './totals';
import { UsageStatements } from './usage-statements';
import { datesOf, KIND_WORDS } from './wording';

function headFacts({ kind, issuedOn, lines, buyer }: IssuedDocument, { copyOn }: Marks): Fact[] {
  const dates = datesOf(lines);
  const [dayLabel, periodLabel] =
    kind === 'debit_note' ? ['Data zdarzenia', 'Za okres'] : ['Data sprzedaży', 'Okres rozliczeniowy'];
  return [
    { label: 'Data wystawienia', value: formatDate(issuedOn) },
    ...(dates ? [{ label: dates.singleDay ? dayLabel : periodLabel, value: dates.text }] : []),
    { label: 'Numer abonenta', value: buyer.ref },
    ...(copyOn ? [{ label: 'DUPLIKAT z dnia', value: formatDate(copyOn) }] : []),
  ];
}

interface CorrectedInvoiceProps {
  corrected: NonNullable<DocumentContent['corrected']>;
  isNote: boolean;
  buyer: Buyer;
  ksefNumber: Marks['originalKsefNumber'];
}

function CorrectedInvoice({ corrected, isNote, buyer, ksefNumber }: CorrectedInvoiceProps) {
  return (
    <>
      <Heading>{isNote ? 'Nota korygowana' : 'Faktura korygowana'}</Heading>
      <KeyFacts
        facts={[
          { label: 'Numer i data', value: `${corrected.number} z dnia ${formatDate(corrected.issuedOn)}` },
          ...(ksefNumber ? [{ label: 'Numer KSeF', value: ksefNumber }] : []),
          { label: 'Przyczyna korekty', value: corrected.reason },
        ]}
      />
      {corrected.buyerBefore ? (
        <Parties
          parties={[
            { role: 'Nabywca przed korektą', party: corrected.buyerBefore },
            { role: 'Nabywca po korekcie', party: buyer },
          ]}
        />
      ) : null}
    </>
  );
}

/** An invoice, a correction or a debit note, in Polish. `printDocument` finds its marks. */
function render(document: IssuedDocument, marks: Marks = {}): Promise<Buffer> {
  const { number, seller, buyer, corrected } = document;
  const words = KIND_WORDS[document.kind];
  return renderPdf(
    { title: `${words.title} nr ${number}`, author: seller.name, date: document.issuedOn },
    <>
      <Letterhead title={words.title} number={number} facts={headFacts(document, marks)} />
      <Parties
        parties={[
          { role: words.seller, party: seller },
          { role: words.buyer, party: buyer },
        ]}
      />
      <Payment document={document} ksef={marks.ksef} />
      {corrected ? (
        <CorrectedInvoice
          corrected={corrected}
          isNote={document.kind === 'debit_note'}
          buyer={buyer}
          ksefNumber={marks.originalKsefNumber}
        />
      ) : null}
      <LinesTable document={document} />
      <Totals document={document} />
      <Codes marks={marks} />
      <UsageStatements document={document} />
    </>,
  );
}

export const renderDocumentPdf = offloaded('document', render);
