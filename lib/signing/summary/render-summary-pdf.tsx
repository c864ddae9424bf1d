import { formatDate, formatMonth } from '@/lib/calendar/dates';
import type { QuotedSum, Relief } from '@/lib/contracts/quote-contract';
import { pdfFileName } from '@/lib/documents/pdf/file-name';
import { KeyFacts } from '@/lib/documents/pdf/kit/key-facts';
import { Letterhead } from '@/lib/documents/pdf/kit/letterhead';
import { Parties } from '@/lib/documents/pdf/kit/parties';
import { Heading } from '@/lib/documents/pdf/kit/prose';
import { renderPdf } from '@/lib/documents/pdf/kit/render-pdf';
import { Table } from '@/lib/documents/pdf/kit/table';
import { Text } from '@/lib/documents/pdf/kit/text';
import { formatMoney } from '@/lib/money/money';
import { offloaded } from '@/lib/work/offload-pdf';
import type { ContractSummary } from './contract-summary';

type Row = [name: string, amount: string];

const PARAGRAPH = { marginTop: 4 };

function Amounts({ title, heading, rows, totals }: { title: string; heading: string; rows: Row[]; totals: Row[] }) {
  return (
    <>
      <Heading>{title}</Heading>
      <Table<Row>
        columns={[
          { heading: 'Pozycja', cell: ([name]) => name },
          { heading, width: 90, numeric: true, cell: ([, amount]) => formatMoney(amount) },
        ]}
        groups={[{ rows }, { rows: totals, strong: true }]}
      />
    </>
  );
}

const rowsOf = ({ lines }: QuotedSum | Relief) => lines.map(({ name, amount }): Row => [name.pl, amount]);

function Sum({ title, sum }: { title: string; sum: QuotedSum }) {
  const totals: Row[] = [
    ['Razem netto', sum.net],
    ['Razem z VAT', sum.gross],
  ];
  return <Amounts title={title} heading="Netto" rows={rowsOf(sum)} totals={totals} />;
}

function Paragraphs({ sentences }: { sentences: string[] }) {
  return sentences.map((sentence, index) => (
    <Text key={index} style={PARAGRAPH}>
      {sentence}
    </Text>
  ));
}

function Prices({ summary: { quote, priceNotes } }: { summary: ContractSummary }) {
  const { monthly, afterTerm, invoices, relief } = quote;
  const later = afterTerm
    ? [
        `Od ${formatDate(afterTerm.from)}, po okresie umowy, opłata miesięczna wyniesie ${formatMoney(afterTerm.gross)} z VAT (${formatMoney(afterTerm.net)} netto).`,
      ]
    : [];
  const basis = relief?.basis === 'gross' ? 'Brutto' : 'Netto';
  return (
    <>
      <Sum title="Opłata miesięczna" sum={monthly} />
      <Paragraphs sentences={[...later, ...priceNotes]} />
      {invoices?.activation ? (
        <Sum
          title={`Faktura w ciągu ${invoices.activation.withinDays} dni od uruchomienia usługi`}
          sum={invoices.activation}
        />
      ) : null}
      {invoices ? (
        <Sum
          title={`Pierwsza faktura miesięczna (${formatMonth(invoices.first.month)}), bez połączeń`}
          sum={invoices.first}
        />
      ) : null}
      {relief ? (
        <Amounts
          title="Przyznana ulga"
          heading={basis}
          rows={rowsOf(relief)}
          totals={[[`Ulga ${basis.toLowerCase()}`, relief.amount]]}
        />
      ) : null}
    </>
  );
}

const numberOf = ({ contract, annex }: ContractSummary) => (annex ? `${contract}, aneks ${annex}` : contract);

export function summaryFileName(summary: ContractSummary): string {
  return pdfFileName(`Podsumowanie umowy ${numberOf(summary)}`);
}

/** It reads nothing but the summary, so a copy never differs. A draft is what the subscriber sees before signing. */
function render(summary: ContractSummary, { isDraft = false } = {}): Promise<Buffer> {
  const { seller, subscriber, signedOn, from, annex } = summary;
  const title = 'Podsumowanie umowy';
  const number = numberOf(summary) + (isDraft ? ' (projekt)' : '');
  return renderPdf(
    { title: `${title} nr ${number}`, author: seller.name, date: signedOn },
    <>
      <Letterhead
        title={title}
        number={number}
        facts={[
          { label: annex ? 'Data aneksu' : 'Data zawarcia', value: formatDate(signedOn) },
          { label: annex ? 'Obowiązuje od' : 'Początek usługi', value: formatDate(from) },
          { label: 'Numer abonenta', value: subscriber.ref },
        ]}
      />
      <Parties
        parties={[
          { role: 'Operator', party: seller },
          { role: 'Abonent', party: subscriber },
        ]}
      />
      <Heading>Usługi i urządzenia</Heading>
      <KeyFacts facts={summary.service} />
      <Prices summary={summary} />
      <Heading>Okres umowy, jej przedłużenie i rozwiązanie</Heading>
      <Paragraphs sentences={summary.termNotes} />
    </>,
  );
}

export const renderSummaryPdf = offloaded('summary', render);
