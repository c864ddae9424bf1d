import type { Context } from '@/lib/audit/context';
import { addDays, countDays, type IsoDate, lastDayOf, later, type Month, monthOf } from '@/lib/calendar/dates';
import { importPayments } from '@/lib/cashier/receive-money';
import type { Database } from '@/lib/db/client';
import { fileInMemory } from '@/lib/files/input-file';
import { type Money, money, roundToGrosz } from '@/lib/money/money';
import { loadOpenItems, type OpenItem } from '@/lib/payments/open-items';
import { requireSeller } from '@/lib/settings/seller';
import { loadAccountsToPay, setVirtualAccountPrefix } from '@/lib/settings/virtual-accounts';
import { withCheckDigits } from '@/lib/subscribers/identifiers';
import type { Random } from '../random';
import type { DemoEvent, Scene } from '../scene';
import { closingBalance, type DemoTransfer, statementFile } from '../statement-file';

/** Who stops paying, and from the invoices of which month of the history. */
const DEBTORS: Record<string, number> = { A0007: 0, A0023: 1, A0058: 1, A0114: 2 };
const PREFIX = '999000007001';
const DAYS_LATE = 4;

interface Payer {
  id: number;
  ref: string;
  name: string;
}

interface Period {
  from: IsoDate;
  until: IsoDate;
  /** When the statement after this one is imported. */
  next: IsoDate;
}

const accountOf = (serial: number) => withCheckDigits(`99910000${String(serial).padStart(16, '0')}`);

/** What arrives for a document within a statement. Most pay in time; a few late, in two parts, or a round sum. */
function amountPaid(item: OpenItem, { until, next }: Period, random: Random): Money | null {
  const { documentId, open, gross, dueOn } = item;
  const paysHalf = documentId % 61 === 9;
  const isLate = documentId % 43 === 5 || (paysHalf && open.lt(gross));
  if (isLate) return until >= addDays(dueOn, DAYS_LATE) ? open : null;
  if (next <= dueOn && random.chance(0.6)) return null;
  if (paysHalf) return roundToGrosz(open.div(2));
  return documentId % 47 === 3 ? open.div(50).ceil().times(50) : open;
}

function titleOf({ number, payments }: OpenItem, random: Random): string {
  const typed = random.pick([
    number,
    number,
    number.replaceAll('/', ' ').toLowerCase(),
    number.replace(/\/0+(?=\d+$)/, '/'),
  ]);
  if (payments.length > 0) return `Dopłata do ${typed}`;
  return `${random.pick(['', 'Zapłata za fakturę nr ', 'Za usługi telefoniczne '])}${typed}`;
}

/** Nothing in these says for certain whose they are. */
function doubtfulTransfers(on: IsoDate, payers: Payer[]): DemoTransfer[] {
  const [named, referred] = [payers[30], payers[76]];
  const transfers = [
    { amount: '80.00', title: 'Za telefon', payer: named?.name ?? '' },
    { amount: '120.00', title: `Abonament ${referred?.ref}`, payer: 'Teodor Bratkowski' },
    { amount: '49.99', title: 'Przelew środków', payer: 'Melania Konwaliowa' },
  ];
  return transfers.map((each, index) => ({
    ...each,
    on,
    amount: money(each.amount),
    payerAccount: accountOf(900_001 + index),
  }));
}

async function transfersOf(db: Database, period: Period, months: Month[], payers: Payer[], random: Random) {
  const accountToPay = await loadAccountsToPay(db, '');
  const byId = new Map(payers.map((payer) => [payer.id, payer]));
  return (await loadOpenItems(db)).flatMap((item): DemoTransfer[] => {
    const { id, ref, name } = byId.get(item.subscriberId) as Payer;
    const stopsIn = months[DEBTORS[ref] ?? months.length];
    if (item.issuedOn >= period.until || (stopsIn && monthOf(item.issuedOn) >= stopsIn)) return [];
    const amount = amountPaid(item, period, random);
    if (!amount || amount.isZero()) return [];
    const earliest = later(period.from, addDays(item.issuedOn, 1));
    const on = addDays(earliest, random.between(0, countDays(earliest, period.until) - 1));
    // Some keep the operator's main account in their bank's address book.
    const to = id % 4 === 0 ? undefined : accountToPay(id);
    return [{ on, amount, title: titleOf(item, random), payer: name, payerAccount: accountOf(id), to }];
  });
}

/** Each month's statements come in parts, so that whoever pays in time is never seen as overdue. */
export const payments: Scene = ({ today, months, random }) => {
  const usualDays = months.flatMap((month) => [`${month}-08`, `${month}-15`, `${month}-22`, lastDayOf(month)]);
  const days = [...usualDays.filter((day) => day < today), today];
  let opening = money('25000');

  async function importStatement(db: Database, context: Context, period: Period) {
    const { from, until } = period;
    const payers = await db.subscriber.findMany({
      select: { id: true, ref: true, name: true },
      orderBy: { id: 'asc' },
    });
    const fee = { on: until, amount: money('-12'), title: 'Opłata za przelewy', payer: '', payerAccount: accountOf(0) };
    const transfers = [
      ...(await transfersOf(db, period, months, payers, random)).sort((one, other) => one.on.localeCompare(other.on)),
      ...(until === today ? doubtfulTransfers(until, payers) : [fee]),
    ];
    const statement = { account: (await requireSeller(db)).account, from, until, opening, transfers };
    opening = closingBalance(statement);
    await importPayments(db, context, { files: [fileInMemory(`wyciag-${until}.sta`, statementFile(statement))] });
  }

  return [
    {
      on: lastDayOf(months[0]),
      by: 'administrator',
      run: (db, context) => setVirtualAccountPrefix(db, context, PREFIX),
    },
    ...days.map((until, index): DemoEvent => {
      const from = addDays(days[index - 1] ?? `${months[0]}-01`, 1);
      const next = usualDays.find((day) => day > until) ?? addDays(until, 8);
      return { on: until, by: 'billing', run: (db, context) => importStatement(db, context, { from, until, next }) };
    }),
  ];
};
