import { overlap, type Period } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import { fromDbPeriod } from '@/lib/db/columns';
import type { Problem } from '@/lib/text/refusal';
import type { ContractRow } from './read-contracts-file';

export type RowProblem = Problem & { line: number };

async function* takenRefs(db: Db, rows: ContractRow[]): AsyncGenerator<RowProblem> {
  const stored = await db.contract.findMany({
    where: { ref: { in: rows.map(({ contractRef }) => contractRef) } },
    select: { ref: true },
  });
  const taken = new Set(stored.map(({ ref }) => ref));
  for (const { line, contractRef } of rows.filter((row) => taken.has(row.contractRef))) {
    const text = { en: `Contract "${contractRef}" exists already.`, pl: `Umowa „${contractRef}” już istnieje.` };
    yield { line, code: 'contract-exists', field: 'contract', text };
  }
}

/** A file may add contracts to a subscriber, but never changes one. */
async function* otherSubscribers(db: Db, rows: ContractRow[]): AsyncGenerator<RowProblem> {
  const stored = await db.subscriber.findMany({
    where: { ref: { in: rows.map(({ subscriberRef }) => subscriberRef) } },
  });
  const byRef = new Map(stored.map((subscriber) => [subscriber.ref, subscriber]));
  for (const { line, subscriberRef: ref, details } of rows) {
    const subscriber = byRef.get(ref);
    for (const field of subscriber ? (Object.keys(details) as (keyof typeof details)[]) : []) {
      const known = subscriber?.[field] ?? '';
      if (details[field] === null || details[field] === known) continue;
      const text = {
        en: `Subscriber "${ref}" exists already, with "${known}" here. An import does not change a subscriber.`,
        pl: `Abonent „${ref}” już istnieje i ma w tym polu „${known}”. Import nie zmienia danych abonenta.`,
      };
      yield { line, code: 'subscriber-differs', field, text };
    }
  }
}

async function* heldNumbers(db: Db, rows: ContractRow[]): AsyncGenerator<RowProblem> {
  const holders = new Map<string, (Period & { ref: string })[]>();
  const hold = (number: string, ref: string, period: Period) =>
    holders.set(number, [...(holders.get(number) ?? []), { ...period, ref }]);
  const stored = await db.numberHolding.findMany({
    where: { number: { in: rows.flatMap(({ numbers }) => numbers) } },
    include: { contract: { select: { ref: true } } },
  });
  for (const holding of stored) hold(holding.number, holding.contract.ref, fromDbPeriod(holding));

  for (const { line, contractRef, numbers, start, end } of rows) {
    const period = { from: start, until: end };
    for (const number of numbers) {
      const other = holders.get(number)?.find((holder) => holder.ref !== contractRef && overlap(holder, period));
      hold(number, contractRef, period);
      if (!other) continue;
      const text = {
        en: `${number} belongs to contract "${other.ref}" on some of these days.`,
        pl: `Numer ${number} należy w tym czasie do umowy „${other.ref}”.`,
      };
      yield { line, code: 'number-held', field: 'numbers', text };
    }
  }
}

/** Where the rows of a contracts file clash with what is stored, or hold one number at once. */
export async function findImportConflicts(db: Db, rows: ContractRow[]): Promise<RowProblem[]> {
  const problems = [];
  for (const find of [takenRefs, otherSubscribers, heldNumbers]) {
    for await (const problem of find(db, rows)) problems.push(problem);
  }
  return problems;
}
