import { overlap, type Period } from '@/lib/calendar/dates';
import { groupBy } from '@/lib/collections/group-by';
import type { Db } from '@/lib/db/client';
import { fromDbPeriod } from '@/lib/db/columns';
import type { Problem } from '@/lib/text/refusal';
import type { ContractRow } from './read-contracts-file';

export type RowProblem = Problem & { line: number };

type Holder = Period & { ref: string };
/** The file's own holders of each number, in its rows so far. */
export type ClaimedNumbers = Map<string, Holder[]>;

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

async function* heldNumbers(db: Db, rows: ContractRow[], claimed: ClaimedNumbers): AsyncGenerator<RowProblem> {
  const stored = await db.numberHolding.findMany({
    where: { number: { in: rows.flatMap(({ numbers }) => numbers) } },
    include: { contract: { select: { ref: true } } },
  });
  const holdings = groupBy(stored, ({ number }) => number);

  for (const { line, contractRef, numbers, start, end } of rows) {
    const claim = { ref: contractRef, from: start, until: end };
    for (const number of numbers) {
      const holders = (holdings.get(number) ?? []).map((held) => ({ ...fromDbPeriod(held), ref: held.contract.ref }));
      const earlier = claimed.get(number) ?? [];
      const other = [...holders, ...earlier].find((holder) => holder.ref !== contractRef && overlap(holder, claim));
      claimed.set(number, earlier.concat(claim));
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
export async function findImportConflicts(db: Db, rows: ContractRow[], claimed: ClaimedNumbers): Promise<RowProblem[]> {
  const problems = [];
  for (const find of [takenRefs, otherSubscribers, heldNumbers]) {
    for await (const problem of find(db, rows, claimed)) problems.push(problem);
  }
  return problems;
}
