import { StyleSheet, View } from '@react-pdf/renderer';
import { formatMonth } from '@/lib/calendar/dates';
import type { IssuedDocument, UsageStatement } from '@/lib/documents/document';
import { BASIS_NAMES, formatAmount } from '@/lib/money/money';
import { CATEGORY_NAMES } from '@/lib/tariffs/category-names';
import type { Service } from '@/lib/tariffs/schema/rates';
import { Heading, Note } from './kit/prose';
import { type Column, Table } from './kit/table';
import { Text } from './kit/text';
import { BLOCK_GAP, CAPTION, COLOURS } from './kit/theme';
import { usageNotes, usageTotal } from './usage-notes';

type Bundle = UsageStatement['bundles'][number];
type UsageRow = Record<'kind' | 'count' | 'quantity' | 'amount', string>;

const styles = StyleSheet.create({
  statement: { flexDirection: 'row', gap: BLOCK_GAP },
  calls: { flex: 1 },
  bundles: { width: 175, gap: 5 },
  bundle: { gap: 2 },
  track: { height: 3, backgroundColor: COLOURS.rule },
  used: { height: 3, backgroundColor: COLOURS.accent },
});

const COLUMNS: Column<UsageRow>[] = [
  { heading: 'Rodzaj połączeń', cell: (row) => row.kind },
  { heading: 'Liczba', width: 40, numeric: true, cell: (row) => row.count },
  { heading: 'Czas lub części SMS', width: 86, numeric: true, cell: (row) => row.quantity },
  { heading: 'Kwota (zł)', width: 80, numeric: true, cell: (row) => row.amount },
];

/** `125 min 7 s`, in minutes as bundles are sold; or `3 cz.` of messages. */
function formatQuantity(service: Service, quantity: number): string {
  if (service === 'sms') return `${quantity} cz.`;
  const seconds = quantity % 60;
  return `${(quantity - seconds) / 60} min${seconds === 0 ? '' : ` ${seconds} s`}`;
}

function CallsTable({ statement }: { statement: UsageStatement }) {
  if (statement.rows.length === 0) return <Text>Brak wycenionych połączeń w tym miesiącu.</Text>;
  const rows = statement.rows.map(({ category, service, count, quantity, amount, basis }) => ({
    kind: `${CATEGORY_NAMES[category].pl}${service === 'sms' && category !== 'sms' ? ' (SMS)' : ''}`,
    count: String(count),
    quantity: formatQuantity(service, quantity),
    amount: `${formatAmount(amount)} ${BASIS_NAMES[basis].pl}`,
  }));
  const bases = [...new Set(statement.rows.map((row) => row.basis))];
  const totals = bases.map((basis) => ({
    kind: bases.length > 1 ? `Razem w cenach ${BASIS_NAMES[basis].pl}` : 'Razem',
    count: '',
    quantity: '',
    amount: `${formatAmount(usageTotal(statement.rows, basis))} ${BASIS_NAMES[basis].pl}`,
  }));
  return <Table columns={COLUMNS} groups={[{ rows }, { rows: totals, strong: true }]} />;
}

function BundleUse({ bundle: { name, service, size, used } }: { bundle: Bundle }) {
  const limit = size === null ? '(bez limitu)' : `z ${formatQuantity(service, size)}`;
  return (
    <View style={styles.bundle}>
      <Text>{name}</Text>
      {size ? (
        <View style={styles.track}>
          <View style={[styles.used, { width: `${Math.min(100, Math.round((100 * used) / size))}%` }]} />
        </View>
      ) : null}
      <Text style={CAPTION}>{`Wykorzystano ${formatQuantity(service, used)} ${limit}`}</Text>
    </View>
  );
}

function Statement({ statement, document }: { statement: UsageStatement; document: IssuedDocument }) {
  return (
    <>
      <View wrap={false}>
        <Heading>{`Zestawienie połączeń za ${formatMonth(statement.month)} · umowa ${statement.contract}`}</Heading>
        <View style={styles.statement}>
          <View style={styles.calls}>
            <CallsTable statement={statement} />
          </View>
          {statement.bundles.length > 0 ? (
            <View style={styles.bundles}>
              <Text style={CAPTION}>Pakiety</Text>
              {statement.bundles.map((bundle, index) => (
                <BundleUse key={index} bundle={bundle} />
              ))}
            </View>
          ) : null}
        </View>
      </View>
      {usageNotes(statement, document).map((note) => (
        <Note key={note}>{note}</Note>
      ))}
    </>
  );
}

/** The basic statement of each contract and month, which the law attaches to every bill. */
export function UsageStatements({ document }: { document: IssuedDocument }) {
  return document.usage.map((statement, index) => <Statement key={index} statement={statement} document={document} />);
}
