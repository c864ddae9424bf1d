import { runBill } from '@/lib/billing/run-bill';
import { clockOn } from '@/lib/calendar/clock';
import { importCalls } from '@/lib/call-imports/import-calls';
import { importContracts } from '@/lib/contract-imports/import-contracts';
import { loadDocuments } from '@/lib/documents/load-documents';
import { fileInMemory } from '@/lib/files/input-file';
import { csvLine } from '@/lib/files/write-csv';
import { setSeller } from '@/lib/settings/seller';
import { freshDatabase } from './database';

// A small operator on a real database, for tests that read as a dated story.

export const SELLER = {
  name: 'Telefonia Przykładowa sp. z o.o.',
  nip: '9996792016',
  street: 'ul. Próbna 1',
  postcode: '00-001',
  city: 'Warszawa',
  email: 'faktury@example.com',
  account: '08999000000000000000000001',
};

export function contextOn(date) {
  return { actor: { name: 'test' }, clock: clockOn(date) };
}

function table(rows) {
  const columns = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  return [columns, ...rows.map((row) => columns.map((column) => row[column] ?? null))].map(csvLine).join('');
}

/** Row n is by default contract Un of business An, which holds the number 58300000n from 2026-10-01. */
export function contractsCsv(...rows) {
  const filled = rows.map((row, index) => ({
    subscriber: `A${index + 1}`,
    name: 'Zakład Próbny sp. z o.o.',
    kind: 'business',
    nip: row.kind === 'consumer' ? null : '9997429252',
    street: 'ul. Źródlana 1',
    postcode: '80-001',
    city: 'Gdańsk',
    email: 'zaklad@example.com',
    contract: `U${index + 1}`,
    term: 'indefinite',
    start: '2026-10-01',
    numbers: String(583_000_001 + index),
    ...row,
  }));
  return fileInMemory('contracts.csv', table(filled));
}

/** Each call is `[start, to, seconds, other columns]`, from 583000001 unless said otherwise. */
export function callsCsv(...calls) {
  const rows = calls.map(([start, to, seconds, rest]) => ({
    id: start,
    start,
    from: '583000001',
    to,
    seconds,
    ...rest,
  }));
  return fileInMemory('calls.csv', table(rows));
}

/** A fresh database with the seller and these contracts. */
export async function operatorWith(...contracts) {
  // The first import would store the price lists, which takes longer than many a test.
  const db = await freshDatabase(contracts.length > 0 ? 'with_tariffs' : 'migrated');
  await setSeller(db, contextOn('2026-10-01'), SELLER);
  if (contracts.length > 0) await importContracts(db, contextOn('2026-10-01'), contractsCsv(...contracts));
  return db;
}

export function addCalls(db, ...calls) {
  return importCalls(db, contextOn('2026-10-01'), callsCsv(...calls));
}

/** Runs the month's bill, on its first day unless said otherwise, and gives the documents that it issued. */
export async function bill(db, month, today = `${month}-01`) {
  const { billRunId, failures } = await runBill(db, contextOn(today), { month });
  if (failures.length > 0) throw new Error(failures.map(({ reason }) => reason.en).join('\n'));
  return loadDocuments(db, { billRunId });
}

export function linesOf(document) {
  return document.lines.map(({ description, net }) => [description.replaceAll('\u00a0', ' '), net]);
}
