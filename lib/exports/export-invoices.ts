import { firstDayOf, lastDayOf, type Month } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import { toDbDate } from '@/lib/db/columns';
import type { IssuedDocument } from '@/lib/documents/document';
import { eachDocument } from '@/lib/documents/load-documents';
import { csvLine } from '@/lib/files/write-csv';

/** Invoices and their corrections, in order of issue. A debit note is no invoice. */
export function invoicesIssuedIn(db: Db, month: Month): AsyncIterable<IssuedDocument> {
  const issuedOn = { gte: toDbDate(firstDayOf(month)), lte: toDbDate(lastDayOf(month)) };
  return eachDocument(db, { issuedOn, kind: { in: ['invoice', 'correction'] } });
}

const COLUMNS = [
  'number',
  'subscriber',
  'issued',
  'due',
  'net',
  'vat',
  'gross',
  'kind',
  'corrects',
  'name',
  'nip',
] as const;

function headOf({ number, buyer, issuedOn, dueOn, net, vat, gross, kind, corrected }: IssuedDocument) {
  const { ref: subscriber, name, nip } = buyer;
  return {
    number,
    subscriber,
    issued: issuedOn,
    due: dueOn,
    net,
    vat,
    gross,
    kind,
    corrects: corrected?.number ?? null,
    name,
    nip,
  };
}

export async function* invoicesAsJson(invoices: AsyncIterable<IssuedDocument>): AsyncGenerator<string> {
  let separator = '';
  yield '[';
  for await (const invoice of invoices) {
    const lines = invoice.lines.map(
      ({ description, net, quantity, unit, unitPrice, vatPercent, from, until, contractId }) => {
        const contract = invoice.contracts.find(({ id }) => id === contractId)?.ref ?? null;
        return { description, net, quantity, unit, unitPrice, vatPercent, from, until, contract };
      },
    );
    yield `${separator}\n${JSON.stringify({ ...headOf(invoice), lines })}`;
    separator = ',';
  }
  yield '\n]\n';
}

export async function* invoicesAsCsv(invoices: AsyncIterable<IssuedDocument>): AsyncGenerator<string> {
  yield csvLine(COLUMNS);
  for await (const invoice of invoices) {
    const head = headOf(invoice);
    yield csvLine(COLUMNS.map((column) => head[column]));
  }
}
