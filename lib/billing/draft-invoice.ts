import { type IsoDate, type Month, shiftMonth } from '@/lib/calendar/dates';
import type { Charge } from '@/lib/charges/charge';
import type { Account } from '@/lib/charges/unbilled';
import { agreementOn } from '@/lib/contract-history/history';
import { contractHeading } from '@/lib/documents/contract-heading';
import type { Buyer, LineKind } from '@/lib/documents/document';
import { buyerOf, type DocumentDraft, type DraftLine } from '@/lib/documents/draft';
import { vatPercentOn } from '@/lib/money/vat';
import { usageStatement } from './usage-statement';

export interface DueCharges {
  account: Account;
  due: Charge[];
}

const LINE_ORDER: LineKind[] = ['one-off', 'subscription', 'addon', 'usage'];
const placeOf = ({ kind, month }: Charge) => `${LINE_ORDER.indexOf(kind === 'addon' ? 'subscription' : kind)} ${month}`;

function toLine(contractId: number, vatPercent: number, charge: Charge): DraftLine {
  const { kind, description, unit, quantity, unitPrice, net, from, until, month, key } = charge;
  const settled = { month, key, settles: net };
  return {
    kind,
    description: description.pl,
    unit,
    quantity,
    unitPrice,
    amount: net,
    vatPercent,
    from,
    until,
    contractId,
    charge: settled,
  };
}

/** Last month's goes with the month's fees even when bundles paid for it all; any other goes with its line. */
function statementsOf({ account, due }: DueCharges, billingMonth: Month | null) {
  const months = due.flatMap(({ kind, month }) => {
    if (kind === 'usage') return [month];
    return kind === 'subscription' && billingMonth !== null ? [shiftMonth(month, -1)] : [];
  });
  return account.usage
    .filter(({ month }) => months.includes(month))
    .map(({ month, summary }) => usageStatement(account.history, month, summary));
}

/** One invoice for all of a subscriber's contracts; none for nothing. */
export function draftInvoice(
  subscriber: Buyer & { id: number },
  charges: DueCharges[],
  today: IsoDate,
  billingMonth: Month | null,
): DocumentDraft | null {
  const owing = charges.filter(({ due }) => due.length > 0);
  if (owing.length === 0) return null;
  const vatPercent = vatPercentOn(today);
  return {
    kind: 'invoice',
    subscriberId: subscriber.id,
    buyer: buyerOf(subscriber),
    paymentDays: Math.max(
      ...owing.map(({ account }) => agreementOn(account.history, today).tariff.rules.fees.paymentDays),
    ),
    vatBasis: 'net',
    lines: owing.flatMap(({ account, due }) =>
      due
        .toSorted((a, b) => placeOf(a).localeCompare(placeOf(b)))
        .map((charge) => toLine(account.history.id, vatPercent, charge)),
    ),
    billingMonth,
    contracts: owing.map(({ account }) => contractHeading(account.history, today)),
    usage: owing.flatMap((each) => statementsOf(each, billingMonth)),
    corrects: null,
  };
}
