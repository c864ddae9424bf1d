import { StyleSheet, View } from '@react-pdf/renderer';
import type { IssuedDocument, VatRow } from '@/lib/documents/document';
import { BASIS_NAMES, formatAmount, formatMoney } from '@/lib/money/money';
import { totalsOf } from '../draft';
import { Note } from './kit/prose';
import { type Column, type RowGroup, Table } from './kit/table';
import { Text } from './kit/text';
import { BLOCK_GAP, STRONG } from './kit/theme';
import { formatVatRate } from './wording';

type Amounts = Omit<VatRow, 'percent'>;
type TotalRow = Amounts & { label: string };

const styles = StyleSheet.create({
  totals: { flexDirection: 'row', alignItems: 'flex-end', gap: BLOCK_GAP, marginTop: BLOCK_GAP },
  remark: { flex: 1 },
  figures: { width: 330 },
  untaxedTotal: { ...STRONG, textAlign: 'right', paddingRight: 3 },
});

const COLUMNS: Column<TotalRow>[] = [
  { heading: 'Stawka VAT', cell: (row) => row.label },
  { heading: 'Wartość netto (zł)', width: 76, numeric: true, cell: (row) => formatAmount(row.net) },
  { heading: 'Kwota VAT (zł)', width: 70, numeric: true, cell: (row) => formatAmount(row.vat) },
  { heading: 'Wartość brutto (zł)', width: 78, numeric: true, cell: (row) => formatAmount(row.gross) },
];

function total(label: string, rows: Amounts[]): TotalRow {
  return { label, ...totalsOf(rows) };
}

function byRate(rows: VatRow[], stage = ''): TotalRow[] {
  const percents = [...new Set(rows.map((row) => row.percent))];
  return percents.map((percent) =>
    total(
      `${formatVatRate(percent)} ${stage}`.trim(),
      rows.filter((row) => row.percent === percent),
    ),
  );
}

function invoiceTotals(document: IssuedDocument): RowGroup<TotalRow>[] {
  return [{ rows: byRate(document.vatRows) }, { rows: [total('Razem', [document])], strong: true }];
}

function correctionTotals(document: IssuedDocument, before: VatRow[]): RowGroup<TotalRow>[] {
  const stages = [
    { name: 'przed korektą', rows: before },
    { name: 'różnica', rows: document.vatRows },
    { name: 'po korekcie', rows: [...before, ...document.vatRows] },
  ];
  const perRate = stages.flatMap(({ name, rows }) => byRate(rows, name));
  return [{ rows: perRate }, { rows: [total('Razem różnica', [document])], strong: true }];
}

/** The VAT table, kept on one page; a debit note has only its sum. */
export function Totals({ document }: { document: IssuedDocument }) {
  const { kind, corrected, vatBasis, gross } = document;
  const taxed = kind !== 'debit_note';
  return (
    <View style={styles.totals} wrap={false}>
      <View style={styles.remark}>
        <Note>
          {taxed
            ? `VAT obliczono od sumy wartości ${BASIS_NAMES[vatBasis].pl}.`
            : 'Nota nie jest fakturą. Należność nie podlega opodatkowaniu VAT.'}
        </Note>
      </View>
      {taxed ? (
        <View style={styles.figures}>
          <Table
            columns={COLUMNS}
            groups={corrected ? correctionTotals(document, corrected.before) : invoiceTotals(document)}
          />
        </View>
      ) : (
        <Text style={styles.untaxedTotal}>{`Razem ${formatMoney(gross)}`}</Text>
      )}
    </View>
  );
}
