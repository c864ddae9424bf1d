import { earlier, later, monthOf, type Period } from '@/lib/calendar/dates';
import { netOfUsage } from '@/lib/charges/usage-charges';
import { groupBy } from '@/lib/collections/group-by';
import type { Db } from '@/lib/db/client';
import type { IssuedDocument, IssuedLine } from '@/lib/documents/document';
import { type Money, money, sum, toGrosze } from '@/lib/money/money';
import { CATEGORY_NAMES } from '@/lib/tariffs/category-names';
import type { Service } from '@/lib/tariffs/schema/rates';
import { inBoth, joined, type Text } from '@/lib/text/text';
import { type Glossary, loadGlossary } from './glossary';

/** One thing that an invoice charges for: a fee, or calls of one kind. */
export interface BillItem {
  /** The same on every invoice that charges for it. */
  key: string;
  contract: string | null;
  name: Text;
  net: Money;
  days: Period | null;
  calls: { count: number; service: Service; quantity: number } | null;
}

function itemOfLine(
  { contracts }: IssuedDocument,
  line: IssuedLine,
  chargeKey: string | null,
  glossary: Glossary,
): BillItem {
  const { contractId, description, from, until } = line;
  const known = glossary(description);
  return {
    key: `${contractId} ${chargeKey ?? description}`,
    contract: contracts.find(({ id }) => id === contractId)?.ref ?? null,
    name: known?.pl === description ? known : inBoth(() => description),
    net: money(line.net),
    days: from ? { from, until } : null,
    calls: null,
  };
}

/** A line that bills only a part of its month, such as late calls, stays whole: the statement is of all the month. */
function splitByKind({ usage }: IssuedDocument, whole: BillItem, chargeKey: string): BillItem[] {
  const statement = usage.find(
    ({ contract, month }) => contract === whole.contract && whole.days && month === monthOf(whole.days.from),
  );
  if (!statement) return [whole];
  const totals = statement.rows
    .filter(({ service }) => chargeKey === `usage:${service}`)
    .map((row) => ({ ...row, grosze: toGrosze(money(row.amount)) }))
    .sort((one, other) => other.grosze - one.grosze);
  if (!netOfUsage(totals, statement.month).eq(whole.net)) return [whole];
  const items = totals.map((total) => ({
    ...whole,
    key: `${whole.key} ${total.category}`,
    name: inBoth((locale) => {
      const kind = CATEGORY_NAMES[total.category][locale];
      return total.service === 'sms' ? kind : `${locale === 'pl' ? 'Połączenia' : 'Calls'}: ${kind}`;
    }),
    net: netOfUsage([total], statement.month),
    calls: { count: total.count, service: total.service, quantity: total.quantity },
  }));
  // Gross prices become net once, as a sum, so the dearest kind takes the odd grosz.
  const [dearest, ...rest] = items;
  return dearest ? [{ ...dearest, net: whole.net.minus(sum(rest.map(({ net }) => net))) }, ...rest] : [whole];
}

function added(one: BillItem, other: BillItem): BillItem {
  return {
    ...one,
    name: one.name.pl.includes(other.name.pl) ? one.name : joined([one.name, other.name], '; '),
    net: one.net.plus(other.net),
    days: one.days &&
      other.days && {
        from: earlier(one.days.from, other.days.from),
        until: one.days.until && later(one.days.until, other.days.until),
      },
    calls: one.calls &&
      other.calls && {
        ...one.calls,
        count: one.calls.count + other.calls.count,
        quantity: one.calls.quantity + other.calls.quantity,
      },
  };
}

/** They add up to the invoice's net amount. */
export async function loadBillItems(db: Db, invoice: IssuedDocument): Promise<BillItem[]> {
  const keys = await db.documentLine.findMany({
    where: { documentId: invoice.id },
    select: { position: true, chargeKey: true },
  });
  const glossary = await loadGlossary(db, invoice.subscriberId, invoice.lines);
  const items = invoice.lines.flatMap((line) => {
    const chargeKey = keys.find(({ position }) => position === line.position)?.chargeKey ?? null;
    const item = itemOfLine(invoice, line, chargeKey, glossary);
    return line.kind === 'usage' && chargeKey ? splitByKind(invoice, item, chargeKey) : [item];
  });
  return [...groupBy(items, ({ key }) => key).values()].map((alike) => alike.reduce(added));
}
