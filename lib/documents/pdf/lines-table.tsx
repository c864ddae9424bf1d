import type { IssuedDocument, IssuedLine } from '@/lib/documents/document';
import { BASIS_NAMES, formatAmount, money } from '@/lib/money/money';
import { Heading } from './kit/prose';
import { type Column, type RowGroup, Table } from './kit/table';
import { datesOf, describeContract, formatVatRate, KIND_WORDS } from './wording';

/** Counted as printed, since grouping may change the order of the lines. */
type NumberedLine = IssuedLine & { ordinal: number };

function columnsOf({ kind, vatBasis, lines }: IssuedDocument): Column<NumberedLine>[] {
  const taxed = kind !== 'debit_note';
  const inBasis = taxed ? `\n${BASIS_NAMES[vatBasis].pl} (zł)` : ' (zł)';
  const columns: (Column<NumberedLine> | false)[] = [
    { heading: 'Lp.', width: 22, numeric: true, cell: (line) => String(line.ordinal) },
    { heading: taxed ? 'Nazwa usługi lub towaru' : 'Opis', cell: (line) => line.description },
    datesOf(lines) !== null && { heading: 'Okres lub data', width: 102, cell: (line) => datesOf([line])?.text ?? '' },
    { heading: 'Ilość', width: 46, numeric: true, cell: (line) => money(line.quantity).toFixed().replace('.', ',') },
    { heading: 'J.m.', width: 36, cell: (line) => line.unit },
    { heading: `Cena jedn.${inBasis}`, width: 56, numeric: true, cell: (line) => formatAmount(line.unitPrice) },
    taxed && { heading: 'Stawka VAT', width: 34, numeric: true, cell: (line) => formatVatRate(line.vatPercent) },
    { heading: `Wartość${inBasis}`, width: 58, numeric: true, cell: (line) => formatAmount(line.amount) },
  ];
  return columns.filter((column) => column !== false);
}

function groupByContract({ lines, contracts }: IssuedDocument): RowGroup<NumberedLine>[] {
  const groups: RowGroup<IssuedLine>[] = contracts.map((contract) => ({
    heading: describeContract(contract),
    rows: lines.filter((line) => line.contractId === contract.id),
  }));
  const others = lines.filter((line) => !contracts.some((contract) => contract.id === line.contractId));
  groups.push({ heading: others.length < lines.length ? 'Pozostałe pozycje' : undefined, rows: others });

  let ordinal = 0;
  return groups.map((group) => ({ ...group, rows: group.rows.map((line) => ({ ...line, ordinal: ++ordinal })) }));
}

export function LinesTable({ document }: { document: IssuedDocument }) {
  if (document.lines.length === 0) return null;
  return (
    <>
      <Heading>{KIND_WORDS[document.kind].lines}</Heading>
      <Table columns={columnsOf(document)} groups={groupByContract(document)} />
    </>
  );
}
