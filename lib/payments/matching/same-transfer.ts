import { groupBy } from '@/lib/collections/group-by';
import { keyword } from '@/lib/files/values/keyword';
import { toAmount } from '@/lib/money/money';
import { ERASED } from '@/lib/text/erased';
import type { Payment } from '../payment';

export type Transfer = Omit<Payment, 'id' | 'importId' | 'createdAt'>;

const differ = (one: string | null, other: string | null) => one !== null && other !== null && one !== other;

/** Exports of one transfer differ in case, wrapping and accents, and a wrong code page garbles the Polish letters. */
function spellings(text: string): [string, string] {
  return [keyword(text), text.replace(/[^a-z\d]/gi, '').toLowerCase()];
}

function agree(one: string, other: string, test: (one: string, other: string) => boolean): boolean {
  const theirs = spellings(other);
  return spellings(one).some((spelling, index) => test(spelling, theirs[index] ?? ''));
}

/** One statement starts where the other ended, so they share no row. A swept account always ends on zero. */
function follows(one: Transfer, other: Transfer): boolean {
  const { statementStart } = one;
  if (statementStart === null || statementStart.endsWith(' 0.00')) return false;
  return statementStart === other.statementEnd && statementStart !== other.statementStart;
}

function hasSameReference(one: Transfer, other: Transfer): boolean {
  if (one.bankReference === null || one.bankReference !== other.bankReference) return false;
  return !differ(one.payerAccount, other.payerAccount);
}

function hasSameParticulars(one: Transfer, other: Transfer): boolean {
  if (differ(one.payerAccount, other.payerAccount)) return false;
  // A bank gives one transfer other references, and names the accounts otherwise, in each of its formats.
  if (one.source === other.source) {
    const fields = ['bankReference', 'creditedAccount', 'bankAccount'] as const;
    if (fields.some((field) => differ(one[field], other[field])) || follows(one, other) || follows(other, one))
      return false;
  }
  const isSamePayer =
    (one.payerAccount !== null && other.payerAccount !== null) ||
    agree(one.payerName, other.payerName, (a, b) => a.startsWith(b) || b.startsWith(a));
  return isSamePayer && agree(one.title, other.title, (a, b) => a === b);
}

/** Another format may cut the title short, or add the bank's own words to it. */
function isRetold(one: Transfer, other: Transfer): boolean {
  if (one.source === other.source || one.payerAccount === null || one.payerAccount !== other.payerAccount) return false;
  return agree(one.title, other.title, (a, b) => a.includes(b) || b.includes(a));
}

/** Of an anonymised subscriber's payment only the day and the amount are left to compare. */
function isErased(_row: Transfer, known: Transfer): boolean {
  return known.details === ERASED;
}

/** The transfers that are in the books, and which rows of a further statement are not. */
export class KnownTransfers {
  private readonly byDayAndAmount: Map<string, Transfer[]>;

  constructor(stored: Transfer[]) {
    this.byDayAndAmount = groupBy(stored, KnownTransfers.keyOf);
  }

  private static keyOf({ paidOn, amount }: Transfer): string {
    return `${paidOn} ${toAmount(amount)}`;
  }

  /** Each known transfer accounts for one row at most, so a statement with two identical rows has both booked. */
  admit(statement: Transfer[]): Transfer[] {
    const repeated = new Set<Transfer>();
    for (const [key, rows] of groupBy(statement, KnownTransfers.keyOf)) {
      const known = this.byDayAndAmount.get(key) ?? [];
      const unclaimed = new Set(known);
      for (const isSame of [hasSameReference, hasSameParticulars, isRetold, isErased]) {
        for (const row of rows.filter((each) => !repeated.has(each))) {
          const twin = [...unclaimed].find((other) => isSame(row, other));
          if (twin && unclaimed.delete(twin)) repeated.add(row);
        }
      }
      this.byDayAndAmount.set(key, [...known, ...rows.filter((row) => !repeated.has(row))]);
    }
    return statement.filter((row) => !repeated.has(row));
  }
}
