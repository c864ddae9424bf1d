import type { Db } from '@/lib/db/client';
import { toDbDate } from '@/lib/db/columns';
import { excerpt } from '@/lib/files/excerpt';
import { toAmount } from '@/lib/money/money';
import { ERASED } from '@/lib/text/erased';
import type { PassedRow } from './import-report';
import { KnownTransfers, type Transfer } from './matching/same-transfer';
import { loadPayments } from './payment';
import { bringsOrTakesPayment } from './statements/check-statements';
import type { StatementFile } from './statements/read-statement-file';
import type { BankEntry, DatedBalance, Statement } from './statements/statement';

const dated = (balance: DatedBalance | null | undefined) =>
  balance ? `${balance.date} ${toAmount(balance.amount)}` : null;

function joinPages(pages: Statement[]): Statement[][] {
  const statements: Statement[][] = [];
  for (const page of pages) {
    const open = statements.at(-1);
    if (page.isNextPage && open?.[0]?.account === page.account) open.push(page);
    else statements.push([page]);
  }
  return statements;
}

function pass({ line, paidOn, amount, currency, title }: BankEntry, why: PassedRow['why']): PassedRow {
  return { line, why, paidOn, amount: toAmount(amount), currency, title: excerpt(title, 140) };
}

/** Tells the transfers that are new to the books from duplicates, and from rows that are no payments. */
export async function siftRows(
  db: Db,
  { format, statements }: StatementFile,
): Promise<{ fresh: Transfer[]; passed: PassedRow[] }> {
  const all = statements.flatMap(({ entries }) => entries);
  const days = [...new Set(all.map(({ paidOn }) => paidOn))];
  const stored = await loadPayments(db, { importId: { not: null }, paidOn: { in: days.map((day) => toDbDate(day)) } });
  const known = new KnownTransfers(stored);
  const erased = stored.filter(({ details }) => details === ERASED);
  // The report must not bring back the title of an anonymised subscriber's transfer.
  const wasErased = ({ paidOn, amount }: BankEntry) =>
    erased.some((each) => each.paidOn === paidOn && each.amount.eq(amount));
  const fresh: Transfer[] = [];
  const passed = all
    .filter((entry) => !bringsOrTakesPayment(entry))
    .map((entry) => pass(entry, entry.kind === 'debit' || entry.kind === 'pending' ? entry.kind : 'zero'));

  for (const pages of joinPages(statements)) {
    const origin = {
      source: format,
      bankAccount: pages[0]?.account ?? null,
      // A table's balances are those of whichever rows were exported, and mark no statement.
      statementStart: format === 'csv' ? null : dated(pages[0]?.opening),
      statementEnd: format === 'csv' ? null : dated(pages.at(-1)?.closing),
    };
    const entryOf = new Map<Transfer, BankEntry>();
    for (const entry of pages.flatMap(({ entries }) => entries).filter(bringsOrTakesPayment)) {
      const { line, kind, currency, ...particulars } = entry;
      entryOf.set({ ...particulars, ...origin }, entry);
    }
    const admitted = new Set(known.admit([...entryOf.keys()]));
    for (const [transfer, entry] of entryOf) {
      if (admitted.has(transfer)) fresh.push(transfer);
      else passed.push(pass(wasErased(entry) ? { ...entry, title: ERASED } : entry, 'duplicate'));
    }
  }
  return { fresh, passed: passed.sort((one, other) => one.line - other.line) };
}
