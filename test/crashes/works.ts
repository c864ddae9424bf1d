import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { queueBillRun } from '@/lib/billing/queue-bill-run';
import { runBill } from '@/lib/billing/run-bill';
import { importCalls } from '@/lib/call-imports/import-calls';
import { queueCallImport } from '@/lib/call-imports/queue-import';
import { importPayments } from '@/lib/cashier/receive-money';
import { importContracts } from '@/lib/contract-imports/import-contracts';
import { runDailyOnce } from '@/lib/daily/run-daily';
import { fileInMemory, type InputFile } from '@/lib/files/input-file';
import { setSeller } from '@/lib/settings/seller';
import { queueUpload } from '@/lib/uploads/queue-upload';
import { temporaryFolder } from '../folders';
import { callsCsv, contextOn, contractsCsv, SELLER } from '../operator';
import { mt940, row } from '../statements';
import { upload } from '../uploads';

export const TODAY = '2026-11-01';
const context = contextOn(TODAY);
const month = '2026-11';
/** More than the command bills in one batch. */
export const SUBSCRIBERS = 510;

const times = <Item>(count: number, make: (index: number) => Item) =>
  Array.from({ length: count }, (_, at) => make(at));

export async function seed(db) {
  await setSeller(db, context, SELLER);
  // Done for the day, so that a worker's start changes no book.
  await runDailyOnce(db, context.clock);
  const moved = { plan: 'sekundowy', start: '2026-01-01', billed_until: '2026-10-31' };
  await importContracts(db, context, contractsCsv(...times(SUBSCRIBERS, () => moved)));
}

const calls = callsCsv(
  ...times(300, (index) => {
    const start = `2026-10-${10 + (index % 20)} 12:00:00`;
    return [start, '601000000', 30 + index, { id: `c${index}`, from: String(583_000_001 + (index % 50)) }];
  }),
);

const transfers = times(30, (index) => {
  const number = `FV/2026/11/${String(SUBSCRIBERS - index).padStart(4, '0')}`;
  return row(TODAY, ['7.38', '5.00', '20.00'][index % 3], number, { ref: `R${index}`, name: 'ZAKLAD PROBNY' });
});
const statement = fileInMemory('wyciag.sta', mt940(transfers, { day: '261101' }));

async function onDisk(file: InputFile): Promise<string> {
  const place = path.join(temporaryFolder(), file.name);
  writeFileSync(place, await buffer(file.open()));
  return place;
}

const holdSubscriber = (id: number) => `SELECT FROM "Subscriber" WHERE id = ${id} FOR UPDATE`;
/** An import writes its audit entry after its last call. */
const HOLD_AUDIT = 'LOCK TABLE "AuditEntry" IN SHARE MODE';

/** Each can be done undisturbed, by a command or by a job. They follow one another. */
export const WORKS = [
  {
    name: 'an import of calls',
    fills: 'calls',
    perform: (db) => importCalls(db, context, calls),
    command: async () => ['import', 'calls', await onDisk(calls)],
    queue: async (db) => queueCallImport(db, context, { fileId: await upload(db, calls) }),
    obstacles: { command: HOLD_AUDIT, job: HOLD_AUDIT },
  },
  {
    name: 'a bill run',
    fills: 'documents',
    perform: (db) => runBill(db, context, { month }),
    command: async () => ['bill', month],
    queue: (db) => queueBillRun(db, context, { month }),
    // In the command's second batch, and in the third of the job's ten.
    obstacles: { command: holdSubscriber(SUBSCRIBERS), job: holdSubscriber(120) },
  },
  {
    name: 'a statement',
    fills: 'allocations',
    perform: (db) => importPayments(db, context, { files: [statement] }),
    command: async () => ['import', 'payments', await onDisk(statement)],
    queue: async (db) => queueUpload(db, context, { kind: 'statements', fileIds: [await upload(db, statement)] }),
    obstacles: { command: holdSubscriber(SUBSCRIBERS - 10), job: holdSubscriber(SUBSCRIBERS - 10) },
  },
];
