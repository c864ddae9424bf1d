import { issueAndFollowUp } from '@/lib/billing/issue-and-follow-up';
import { importPayments } from '@/lib/cashier/receive-money';
import { balancesReconcile } from '@/lib/check/check-balances';
import { statementsAreBooked } from '@/lib/check/check-statement-imports';
import { inTransaction } from '@/lib/db/client';
import { startCorrection } from '@/lib/documents/correction-basis';
import { buyerOf } from '@/lib/documents/draft';
import { fileInMemory } from '@/lib/files/input-file';
import { money } from '@/lib/money/money';
import { loadBalance } from '@/lib/payments/balances';
import { loadOpenItems } from '@/lib/payments/open-items';
import { readStatementFile } from '@/lib/payments/statements/read-statement-file';
import { withCheckDigits } from '@/lib/subscribers/identifiers';
import { contextOn, SELLER } from './operator';

// Made-up bank statements, and documents of round amounts for them to pay.

export const payerAccount = (serial) => withCheckDigits(`99910000${String(serial).padStart(16, '0')}`);

/** A row of MT940. `mark` is C, D, RC or RD. */
export function row(date, amount, title, { mark = 'C', name = 'JAN OBCY', from, to, ref } = {}) {
  const subfields = Object.entries({ 20: title, 32: name, 38: from, 63: to }).filter(([, value]) => value);
  return [
    `:61:${date.slice(2).replaceAll('-', '')}${mark}N${amount.replace('.', ',')}NTRFNONREF${ref ? `//${ref}` : ''}`,
    `:86:020~00PRZELEW${subfields.map(([code, value]) => `~${code}${value}`).join('')}`,
  ].join('\r\n');
}

/** Its closing balance follows from its rows, unless given. */
export function mt940(rows, { opening = '0.00', closing, day = '261130', currency = 'PLN' } = {}) {
  const total = [...rows.join('\n').matchAll(/^:61:\d+(R?[CD])[A-Z]?(\d+,\d*)/gm)].reduce(
    (sum, [, mark, figure]) => sum[mark === 'C' || mark === 'RD' ? 'plus' : 'minus'](figure.replace(',', '.')),
    money(opening),
  );
  const balance = (amount) =>
    `${amount.lt(0) ? 'D' : 'C'}${day}${currency}${amount.abs().toFixed(2).replace('.', ',')}`;
  const head = [':20:WYCIAG', `:25:PL${SELLER.account}`, ':28C:1/1', `:60F:${balance(money(opening))}`];
  return [...head, ...rows, `:62F:${balance(closing ? money(closing) : total)}`, '-', ''].join('\r\n');
}

export async function readStatement(content, encoding) {
  const { format, statements, warnings } = await readStatementFile(fileInMemory('statement', content), encoding);
  return {
    format,
    entries: statements
      .flatMap(({ entries }) => entries)
      .map((entry) => ({ ...entry, amount: entry.amount.toFixed(2) })),
    rejected: statements.flatMap(({ rejected }) => rejected),
    warnings: warnings.map(({ en }) => en),
  };
}

export async function importStatement(db, content, today = '2026-12-01') {
  const { statements } = await importPayments(db, contextOn(today), { files: [fileInMemory('wyciag.sta', content)] });
  return statements[0];
}

export function grossLine(gross, vatPercent = 23) {
  const amounts = { quantity: money('1'), unitPrice: money(gross), amount: money(gross), vatPercent };
  return {
    kind: 'other',
    description: 'Usługa',
    unit: 'szt.',
    ...amounts,
    from: null,
    until: null,
    contractId: null,
    charge: null,
  };
}

export function draftFor(subscriber, gross, kind = 'invoice') {
  const lines = [grossLine(gross, kind === 'debit_note' ? null : 23)];
  const rest = { billingMonth: null, contracts: [], usage: [], corrects: null };
  return {
    kind,
    subscriberId: subscriber.id,
    buyer: buyerOf(subscriber),
    paymentDays: 14,
    vatBasis: 'gross',
    lines,
    ...rest,
  };
}

function issueOne(db, today, draft) {
  return inTransaction(db, async (tx) => (await issueAndFollowUp(tx, contextOn(today), [draft]))[0]);
}

export async function issue(db, today, ref, gross, kind) {
  return issueOne(db, today, draftFor(await db.subscriber.findUniqueOrThrow({ where: { ref } }), gross, kind));
}

export async function correct(db, today, invoice, gross) {
  const { draft } = await startCorrection(db, invoice.id, 'Reklamacja');
  return issueOne(db, today, { ...draft, lines: [grossLine(gross)] });
}

/** What is due, and what is left of each unpaid document. Throws when the books do not add up. */
export async function accountOf(db, ref, today = '2026-12-01') {
  for (const check of [balancesReconcile, statementsAreBooked]) {
    const [finding] = await check.run(db, today);
    if (finding) throw new Error(finding.text.en);
  }
  const { id } = await db.subscriber.findUniqueOrThrow({ where: { ref } });
  const open = (await loadOpenItems(db, [id])).map(({ number, open }) => [number, open.toFixed(2)]);
  return { due: (await loadBalance(db, today, id)).due.toFixed(2), ...Object.fromEntries(open) };
}
