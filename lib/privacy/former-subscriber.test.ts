import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { strFromU8, unzipSync } from 'fflate';
import { beforeAll, expect, test, vi } from 'vitest';
import { listAudit } from '@/lib/audit/list-audit';
import { inviteSubscriber } from '@/lib/auth/invite-subscriber';
import { holdSubscriber, releaseSubscriber } from '@/lib/billing/close/holds';
import { enterPayment } from '@/lib/cashier/receive-money';
import { checkBooks } from '@/lib/check/check-books';
import { answerComplaint } from '@/lib/complaints/answer-complaint';
import { registerComplaint } from '@/lib/complaints/register-complaint';
import { deliverDocuments } from '@/lib/delivery/deliver-documents';
import { loadDocuments } from '@/lib/documents/load-documents';
import { issueArrearsStatement } from '@/lib/dunning/issue-arrears-statement';
import { recordPromise } from '@/lib/dunning/promises';
import { money } from '@/lib/money/money';
import { loadBalance } from '@/lib/payments/balances';
import { editSubscriber } from '@/lib/subscribers/edit-subscriber';
import { listTimeline } from '@/lib/subscribers/list-timeline';
import { addNote } from '@/lib/subscribers/notes';
import { impuls } from '@/test/cli';
import { temporaryFolder } from '@/test/folders';
import { addCalls, bill, contextOn as on, operatorWith } from '@/test/operator';
import { pdfText } from '@/test/pdf';
import { refusalCode } from '@/test/refusals';
import { importStatement, mt940, payerAccount, row } from '@/test/statements';
import { tablesHolding } from '@/test/stored-data';
import { exportSubscriber } from './export/export-subscriber';
import { applyRetention, previewRetention } from './retention/apply-retention';

// Every piece of A1's personal data holds the surname, so one search of the database finds what is left.
const SURNAME = 'Zapomniana';
const PESEL = '44051401359';
const PERIODS = { callMonths: 12, subscriberYears: 3 };
const DUE = '2030-01-01';
/** More calls than the export reads at once, all in one second. */
const HEAVY_USE = 5_010;
const A1 = { subscriberId: 1 };

let db, statement;

beforeAll(async () => {
  vi.stubEnv('IMPULS_SECRET', 'a secret that only these tests use');
  const former = { plan: 'sekundowy', kind: 'consumer', end: '2026-10-31' };
  db = await operatorWith(
    { ...former, name: `Ewa ${SURNAME}`, street: `ul. ${SURNAME} 1`, email: `${SURNAME}@example.com` },
    { ...former, name: 'Dłużnik Trwały' },
  );
  await editSubscriber(db, on('2026-10-02'), A1, { pesel: PESEL, postalName: `Pani ${SURNAME}` });
  await addNote(db, on('2026-10-02'), { ...A1, text: `Dzwoniła pani ${SURNAME}` });
  await inviteSubscriber(db, on('2026-10-02'), 1, { email: `portal.${SURNAME}@example.com`, by: 'link' });
  await holdSubscriber(db, on('2026-10-02'), { ...A1, reason: `Prosiła pani ${SURNAME}` });
  await releaseSubscriber(db, on('2026-10-03'), A1);
  await addCalls(
    db,
    ['2026-10-10 12:00:00', '585550101', 600],
    ['2026-10-10 13:00:00', '112', 30],
    ...Array.from({ length: HEAVY_USE }, (_, id) => ['2026-10-10 14:00:00', '585550202', 1, { id, from: '583000002' }]),
  );
  const [invoice] = await bill(db, '2026-11');
  await deliverDocuments(db, on('2026-11-01'), {});

  const late = on('2026-11-20');
  await issueArrearsStatement(db, late, 1);
  await recordPromise(db, late, { ...A1, payBy: '2026-11-30', note: `Obiecała pani ${SURNAME}` });
  const { id } = await registerComplaint(db, late, { ...A1, channel: 'in_person', description: `Ja, ${SURNAME}` });
  await answerComplaint(db, late, { complaintId: id, outcome: 'rejected', answer: `Szanowna Pani ${SURNAME}` });
  await bill(db, '2026-12');

  const transfer = { name: `EWA ${SURNAME}`, from: payerAccount(7) };
  statement = mt940([row('2026-11-25', '5.00', `${invoice.number} ${SURNAME}`, transfer)]);
  await importStatement(db, statement);
  await importStatement(db, statement);
  const { due } = await loadBalance(db, '2026-12-02', 1);
  await enterPayment(db, on('2026-12-02'), { ...A1, amount: due, paidOn: '2026-12-02', title: SURNAME });
});

const textOf = (files, pattern) =>
  Object.keys(files)
    .filter((name) => pattern.test(name))
    .map((name) => strFromU8(files[name]))
    .join('\n');

test("the export holds all of a subscriber's data, no one else's and no credential", async () => {
  const { name, bytes } = await exportSubscriber(db, on('2026-12-03'), 'A1');
  const files = unzipSync(await buffer(bytes));
  const rows = (table) => JSON.parse(strFromU8(files[`data/${table}.json`]));

  expect(name).toBe('dane-A1-2026-12-03.zip');
  expect(rows('Subscriber')).toMatchObject([{ name: `Ewa ${SURNAME}`, pesel: PESEL }]);
  expect(rows('Contract')).toMatchObject([{ ref: 'U1', start: '2026-10-01', end: '2026-10-31' }]);
  expect(rows('Payment')).toContainEqual(expect.objectContaining({ amount: '5', payerAccount: payerAccount(7) }));
  for (const table of await tablesHolding(db, SURNAME)) {
    // A statement's report is of many payers; the transfer itself is under Payment.
    if (table !== 'StatementImport') expect(JSON.stringify(rows(table)).toLowerCase()).toContain(SURNAME.toLowerCase());
  }
  expect(
    textOf(files, /^calls\/2026-10.csv$/)
      .trim()
      .split('\n')
      .slice(1),
  ).toEqual([
    expect.stringMatching(/^U1,.*,2026-10-10T10:00:00.000Z,583000001,585550101,call,600,/),
    expect.stringContaining(',112,call,30,'),
  ]);
  const pdfs = Object.keys(files).filter((file) => /^(documents|notices)\/.*pdf$/.test(file));
  expect(pdfs).toHaveLength((await db.document.count({ where: A1 })) + 1);
  for (const pdf of pdfs) expect(await pdfText(files[pdf])).toContain(SURNAME);
  expect(textOf(files, /json$|csv$/)).not.toMatch(/Dłużnik|585550202|passwordHash|signInKey|tokenHash/);

  const trail = await listAudit(db, { ...A1, page: 1 });
  expect(trail.rows.slice(0, 2).map(({ action }) => action)).toEqual(['calls.viewed', 'privacy.exported']);
});

test('the command writes the archive, with each of many calls once', async () => {
  const out = temporaryFolder('export');
  const { status } = await impuls(['export', 'subscriber', 'A2', '--out', out], { DATABASE_URL: db.url });
  const written = readdirSync(out);
  expect([status, written]).toEqual([0, [expect.stringMatching(/^dane-A2-.*\.zip$/)]]);
  const files = unzipSync(readFileSync(path.join(out, written[0])));
  expect(textOf(files, /Subscriber/)).toContain('Dłużnik Trwały');
  const calls = textOf(files, /^calls/)
    .trim()
    .split('\n')
    .slice(1);
  expect([calls.length, new Set(calls).size]).toEqual([HEAVY_USE, HEAVY_USE]);
});

test('a former subscriber is due when the years have ended, and a debtor is held back', async () => {
  expect((await previewRetention(db, '2029-12-31', PERIODS)).subscribers).toEqual([]);
  expect((await previewRetention(db, DUE, PERIODS)).subscribers).toEqual([
    { id: 2, ref: 'A2', lastDealing: '2026-11-01', holds: [{ kind: 'balance', count: 1 }] },
    { id: 1, ref: 'A1', lastDealing: '2026-12-02', holds: [] },
  ]);
  const keepingCalls = await previewRetention(db, DUE, { ...PERIODS, callMonths: 60 });
  expect(keepingCalls.subscribers[1].holds).toEqual([{ kind: 'calls', count: 1 }]);
});

test('anonymising leaves their data on issued documents alone, and the books whole', async () => {
  const documents = await loadDocuments(db, {});
  expect(await tablesHolding(db, SURNAME)).toEqual(
    expect.arrayContaining(['AuditEntry', 'Complaint', 'Mail', 'Note', 'Payment', 'StatementImport', 'User']),
  );
  const entries = await db.auditEntry.count({ where: A1 });

  await applyRetention(db, on(DUE), PERIODS);
  expect(await tablesHolding(db, SURNAME)).toEqual(['Document']);
  for (const gone of [PESEL, payerAccount(7)]) expect(await tablesHolding(db, gone)).toEqual([]);
  expect(await db.mailAttachment.count({ where: { mail: A1 } })).toBe(0);
  expect(await tablesHolding(db, 'Dłużnik')).toContain('Subscriber');
  expect(await db.auditEntry.count({ where: A1 })).toBe(entries + 1);
  expect((await listTimeline(db, 1)).rows[0].summary.en).toBe('Subscriber A1 anonymised');

  expect(await loadDocuments(db, {})).toEqual(documents);
  expect((await checkBooks(db, DUE)).flatMap(({ findings }) => findings)).toEqual([]);
  expect(await bill(db, '2030-01')).toEqual([]);
  expect((await applyRetention(db, on(DUE), PERIODS)).subscribers.map(({ ref }) => ref)).toEqual(['A2']);
});

test('nothing brings them back: not an old statement, an edit or a note', async () => {
  await importStatement(db, statement, DUE);
  expect((await loadBalance(db, DUE, 1)).due).toEqual(money('0'));
  expect(await tablesHolding(db, SURNAME)).toEqual(['Document']);
  expect(await refusalCode(editSubscriber(db, on(DUE), A1, { name: 'Ewa' }))).toBe('subscriber-anonymised');
  expect(await refusalCode(addNote(db, on(DUE), { ...A1, text: 'Wróciła' }))).toBe('subscriber-anonymised');
});
