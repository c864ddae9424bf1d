import { type Month, monthOf, monthsBetween } from '@/lib/calendar/dates';
import { warsawDate } from '@/lib/calendar/zone';
import { refuseFrozen, WIDEST_SHIFT_MS } from '@/lib/calls/frozen-months';
import type { Db } from '@/lib/db/client';
import type { CallImport } from '@/lib/db/generated/client';
import { fromGrosze, type Money } from '@/lib/money/money';
import { refuse } from '@/lib/text/refusal';

const MOST_INVOICES_NAMED = 3;

export interface UndoPlan {
  fileName: string;
  calls: number;
  /** Priced or written off by staff, whose decisions go with them. */
  decidedByHand: number;
  /** Some price lists are net and some gross. */
  charges: { net: Money; gross: Money };
  contractIds: number[];
  months: Month[];
  /** Later imports that may have left out these very calls as duplicates. */
  repeatedBy: { id: number; fileName: string; duplicates: number }[];
}

interface Tally {
  calls: number;
  decidedByHand: number;
  net: bigint;
  gross: bigint;
  contractIds: number[];
  months: Month[];
}

async function loadUndoable(db: Db, id: number): Promise<CallImport> {
  const found = await db.callImport.findUnique({ where: { id } });
  if (!found) refuse('import-missing', { pl: `Nie ma importu ${id}.`, en: `There is no import ${id}.` });
  if (found.undoStatus === 'done') {
    refuse('import-undone', { pl: 'Ten import został już cofnięty.', en: 'This import has been undone already.' });
  }
  if (found.status !== 'done') {
    refuse('import-unfinished', {
      pl: 'Ten import niczego jeszcze nie zapisał, więc nie ma czego cofać.',
      en: 'This import has stored nothing yet, so there is nothing to undo.',
    });
  }
  return found;
}

/** A run bills all earlier months, also where a bundle left nothing to pay. Parked calls were on no invoice. */
async function refuseInvoiced(db: Db, { id, documentMark }: CallImport): Promise<void> {
  const invoices = await db.$queryRaw<{ number: string }[]>`
    SELECT DISTINCT document.id, document.number
    FROM (
      SELECT DISTINCT "contractId", month FROM "Call"
      WHERE "importId" = ${id} AND status IN ('rated', 'priced_by_hand') AND quantity > 0
    ) usage
    JOIN "DocumentLine" line ON line."contractId" = usage."contractId" AND line."documentId" > ${documentMark}
    JOIN "Document" document ON document.id = line."documentId" AND document.kind = 'invoice'
    LEFT JOIN "BillRun" run ON run.id = document."billRunId"
    WHERE run.month > usage.month OR (line."chargeKey" LIKE 'usage:%' AND line."chargeMonth" = usage.month)
    ORDER BY document.id LIMIT ${MOST_INVOICES_NAMED + 1}`;
  if (invoices.length === 0) return;
  const numbers = invoices.map(({ number }, index) => (index < MOST_INVOICES_NAMED ? number : '…')).join(', ');
  refuse('import-invoiced', {
    pl: `Połączenia z tego importu są już zafakturowane (${numbers}), więc nie można go cofnąć. Błędne kwoty popraw fakturą korygującą.`,
    en: `Calls of this import are already invoiced (${numbers}), so it cannot be undone. Mend wrong amounts with a correction.`,
  });
}

/** Duplicates are kept only as line numbers, so any later import with duplicates in the same days is suspect. */
function findRepeaters(db: Db, { id, storedAt, firstCallAt, lastCallAt }: CallImport): Promise<UndoPlan['repeatedBy']> {
  return db.callImport.findMany({
    where: {
      id: { not: id },
      duplicates: { gt: 0 },
      storedAt: { gte: storedAt ?? undefined },
      lastCallAt: { gte: firstCallAt ? new Date(Number(firstCallAt) - WIDEST_SHIFT_MS) : undefined },
      firstCallAt: { lte: lastCallAt ? new Date(Number(lastCallAt) + WIDEST_SHIFT_MS) : undefined },
    },
    select: { id: true, fileName: true, duplicates: true },
    orderBy: { id: 'asc' },
  });
}

/** What undoing an import would remove; refuses if it cannot be undone. It only reads, and so needs no lock. */
export async function planUndo(db: Db, importId: number): Promise<UndoPlan> {
  const found = await loadUndoable(db, importId);
  const { fileName, purged, firstCallAt, lastCallAt } = found;
  if (purged > 0 && firstCallAt && lastCallAt) {
    const months = monthsBetween(monthOf(warsawDate(Number(firstCallAt))), monthOf(warsawDate(Number(lastCallAt))));
    await refuseFrozen(db, months, { pl: 'Tego importu nie można cofnąć.', en: 'This import cannot be undone.' });
  }
  await refuseInvoiced(db, found);
  const [{ net, gross, ...tally }] = await db.$queryRaw<[Tally]>`
    SELECT count(*)::int AS calls,
      count(*) FILTER (WHERE status IN ('priced_by_hand', 'written_off'))::int AS "decidedByHand",
      coalesce(sum(charge) FILTER (WHERE basis = 'net'), 0)::bigint AS net,
      coalesce(sum(charge) FILTER (WHERE basis = 'gross'), 0)::bigint AS gross,
      coalesce(array_agg(DISTINCT "contractId") FILTER (WHERE "contractId" IS NOT NULL), '{}') AS "contractIds",
      coalesce(array_agg(DISTINCT month), '{}') AS months
    FROM "Call" WHERE "importId" = ${importId}`;
  const repeatedBy = tally.calls > 0 ? await findRepeaters(db, found) : [];
  return {
    fileName,
    ...tally,
    charges: { net: fromGrosze(Number(net)), gross: fromGrosze(Number(gross)) },
    repeatedBy,
  };
}
