import { beforeAll, describe, expect, test } from 'vitest';
import { correctToZero } from '@/lib/billing/corrections/correct-to-zero';
import { importCalls } from '@/lib/call-imports/import-calls';
import { findRemovedMonths, frozenMonths } from '@/lib/calls/frozen-months';
import { writeOffCalls } from '@/lib/calls/parked/write-off-calls';
import { rerateCalls } from '@/lib/calls/rerate-calls';
import { checkBooks } from '@/lib/check/check-books';
import { answerComplaint } from '@/lib/complaints/answer-complaint';
import { registerComplaint } from '@/lib/complaints/register-complaint';
import { grantPromotion } from '@/lib/contracts/promotions';
import { runDaily } from '@/lib/daily/run-daily';
import { connect, inTransaction } from '@/lib/db/client';
import { applicationUrlOf } from '@/lib/db/embedded/application-role';
import { deliverDocuments } from '@/lib/delivery/deliver-documents';
import { listEnclosures } from '@/lib/delivery/enclosures';
import { makePrintout } from '@/lib/delivery/make-printout';
import { queuePrintout } from '@/lib/delivery/queue-printout';
import { loadDocuments } from '@/lib/documents/load-documents';
import { loadItemisedBill } from '@/lib/itemised/itemised-bill';
import { loadFa3Files } from '@/lib/ksef/fa3';
import { money } from '@/lib/money/money';
import { printDocument } from '@/lib/printing/print-document';
import { impuls } from '@/test/cli';
import { addCalls, bill, callsCsv, contextOn as on, linesOf, operatorWith } from '@/test/operator';
import { refusalCode } from '@/test/refusals';
import { tablesHolding } from '@/test/stored-data';
import { applyRetention, previewRetention } from './apply-retention';
import { countHeldBack, runRetention, setRetention } from './retention-runs';

const PERIODS = { callMonths: 12, subscriberYears: 6 };
const [CALLED, CALLED_LATER, MISTYPED] = ['585550101', '585550202', '585550303'];
const OCTOBER = [
  ['2026-10-10 12:00:00', CALLED, 600],
  ['2026-10-31 23:30:00', CALLED, 60],
  ['2026-10-11 12:00:00', MISTYPED, 'long'],
];
const NOVEMBER = ['2026-11-10 12:00:00', CALLED_LATER, 120];
/** The first day on which October 2026 is twelve whole months old. */
const DUE = '2027-11-01';

const findings = async (db) =>
  (await checkBooks(db, DUE)).flatMap((check) => check.findings.map(({ text }) => text.en));

describe('a purged month', () => {
  let owner, db, issued;

  async function documentsAsBytes() {
    const documents = await loadDocuments(db, {});
    const fa3 = await loadFa3Files(db, documents);
    return { documents, pdf: await printDocument(db, documents[0]), xml: Buffer.from(fa3.get(documents[0].id).bytes) };
  }

  beforeAll(async () => {
    owner = await operatorWith({ plan: 'sekundowy', end: '2026-11-30' });
    db = connect(await applicationUrlOf(owner.url));
    await addCalls(db, ...OCTOBER, NOVEMBER);
    await bill(db, '2026-11');
    await bill(db, '2026-12');
    await deliverDocuments(db, on('2026-12-01'), {});
    await makePrintout(db, on('2026-12-01').clock, await queuePrintout(db, on('2026-12-01'), { twoSided: false }));
    issued = await documentsAsBytes();
    return () => db.$disconnect();
  });

  test('goes only when retention is on, and after the lawful year', async () => {
    expect(await runRetention(db, on(DUE))).toBeNull();
    for (const tooShort of [{ callMonths: 11 }, { subscriberYears: 2 }]) {
      expect(await refusalCode(setRetention(db, on(DUE), { ...PERIODS, ...tooShort, isOn: true }))).toBe(
        'retention-unlawful',
      );
    }
    expect((await previewRetention(db, '2027-10-31', PERIODS)).months).toEqual([]);
    const preview = await previewRetention(db, DUE, PERIODS);
    expect(preview).toEqual({ months: [{ month: '2026-10', calls: 2, holds: [] }], subscribers: [] });
    expect(await tablesHolding(db, CALLED)).toEqual(['Call']);
    expect(await tablesHolding(db, MISTYPED)).toEqual(['ImportRow']);
    expect(await db.storedFile.count()).toBe(1);

    await setRetention(db, on(DUE), { ...PERIODS, isOn: true });
    expect((await runDaily(db, on(DUE))).at(-1)).toMatchObject({ id: 'retention', done: 1, failures: [] });
    expect((await db.retentionRun.findFirstOrThrow()).report).toEqual(preview);
  });

  test('leaves no copy of its calls, and the next month whole', async () => {
    expect(await tablesHolding(db, CALLED)).toEqual([]);
    expect(await tablesHolding(db, MISTYPED)).toEqual([]);
    expect(await tablesHolding(db, CALLED_LATER)).toEqual(['Call']);
    expect(await db.storedFile.count()).toBe(0);
    expect(await db.$queryRaw`SELECT to_regclass('call_months.calls_2026_10')::text AS found`).toEqual([
      { found: null },
    ]);
    expect(await findRemovedMonths(db, { subscriberId: 1 })).toEqual(['2026-10']);
    expect(await findRemovedMonths(db, { from: '2026-11-01' })).toEqual([]);
    expect(await refusalCode(loadItemisedBill(db, DUE, { subscriberId: 1, month: '2026-10' }))).toBe('month-frozen');
    expect(await listEnclosures(db, DUE, await db.mail.findFirst({ where: { documentId: 1 } }))).toHaveLength(1);
  });

  test('leaves the books whole, and each document byte for byte', async () => {
    expect(await findings(db)).toEqual([]);
    expect(await documentsAsBytes()).toEqual(issued);
    expect(await bill(db, '2027-11')).toEqual([]);
  });

  test('skips the rows of its old file, and says why', async () => {
    const report = await importCalls(db, on(DUE), callsCsv(...OCTOBER.slice(0, 2), NOVEMBER));
    expect(report).toMatchObject({ rows: 3, imported: 0, skipped: 2, duplicates: 1 });
    const skipped = await db.importRow.findFirstOrThrow({ where: { importId: report.importId, outcome: 'skipped' } });
    expect(skipped.reason.en).toContain('October 2026 were removed');
    // Read as UTC, the call of 31 October at 23:30 falls in November.
    const shifted = await importCalls(db, on(DUE), callsCsv(OCTOBER[1]), { timezone: 'UTC' });
    expect(shifted).toMatchObject({ imported: 0, skipped: 1 });
    expect(await tablesHolding(db, CALLED)).toEqual([]);
    expect(await findings(db)).toEqual([]);
    expect(await bill(db, '2027-11')).toEqual([]);
  });

  test('is neither rated again nor credited, whatever is back-dated', async () => {
    expect(await inTransaction(db, (tx) => rerateCalls(tx, [1], '2026-10-01'))).toBe(0);
    const free = { name: 'Gratis', item: 'plan', net: money('0'), percentOff: null, from: '2026-10-01', until: null };
    await grantPromotion(db, on(DUE), { contractId: 1 }, free);
    const credited = (await bill(db, '2027-11')).flatMap(({ lines }) => lines);
    expect(credited.map(({ kind, from }) => [kind, from])).toEqual([['subscription', '2026-11-01']]);

    const release = { invoiceId: 1, reason: 'Pomyłka', charges: 'release' };
    expect(await refusalCode(correctToZero(db, on(DUE), release))).toBe('month-frozen');
    expect(await findings(db)).toEqual([]);
  });

  test.each([
    ['DELETE FROM "UsageMonth"', 'frozen'],
    [`UPDATE "UsageMonth" SET summary = '{}'`, 'frozen'],
    ['DELETE FROM "PurgedMonth"', 'never changed or deleted'],
    [`SELECT drop_call_partition('2026-11')`, 'not frozen'],
    ['SELECT erase_personal_words(1)', 'not anonymised'],
    [`DO $$ BEGIN SET LOCAL impuls.erasing = 'on'; UPDATE "AuditEntry" SET actor = ''; END $$`, 'never changed'],
  ])('is guarded by the database against %s', async (sql, refusal) => {
    await expect(db.$executeRawUnsafe(sql)).rejects.toThrow(refusal);
  });

  test('is listed by the command before it goes', async () => {
    const { status, stdout } = await impuls(['retention', '--dry-run'], {
      DATABASE_URL: owner.url,
      IMPULS_TODAY: '2027-12-01',
    });
    expect([status, stdout]).toEqual([0, '2026-11: 1 calls would be removed\n']);
    expect(await frozenMonths(db)).toEqual(['2026-10']);
  });
});

test('a month stays, and is reported, until its calls are priced, billed and undisputed', async () => {
  const db = await operatorWith({ plan: 'sekundowy', end: '2026-10-31' });
  await addCalls(db, OCTOBER[0], ['2026-10-12 12:00:00', CALLED, 60, { from: '583999999' }]);
  const complaint = { subscriberId: 1, channel: 'phone', description: 'Nie dzwoniłem', receivedOn: '2027-10-20' };
  const { id: complaintId } = await registerComplaint(db, on(DUE), complaint);
  await setRetention(db, on(DUE), { ...PERIODS, isOn: true });
  const holds = async () => (await runRetention(db, on(DUE))).report.months[0].holds.map(({ kind }) => kind);

  expect(await holds()).toEqual(['parked', 'unbilled', 'complaint']);
  expect([await db.call.count(), await countHeldBack(db)]).toEqual([2, 1]);
  const { id, month } = await db.call.findFirstOrThrow({ where: { status: 'unrated' } });
  await writeOffCalls(db, on(DUE), { id, month, reason: 'Obcy numer' });
  expect((await bill(db, '2027-11')).flatMap(linesOf)).toContainEqual([
    expect.stringContaining('Połączenia'),
    expect.any(String),
  ]);
  expect(await holds()).toEqual(['complaint']);
  await answerComplaint(db, on(DUE), { complaintId, outcome: 'rejected', answer: 'Połączenie wykonano.' });
  expect(await holds()).toEqual([]);
  expect([await db.call.count(), await countHeldBack(db), await findings(db)]).toEqual([0, 0, []]);
});

test('a purge gives way to a long reader, and waits for an import, whose late call then holds the month', async () => {
  const db = await operatorWith({ plan: 'sekundowy', end: '2026-10-31' });
  await addCalls(db, OCTOBER[0]);
  await bill(db, '2026-11');
  await inTransaction(db, async (reader) => {
    await reader.call.count();
    expect(await refusalCode(applyRetention(db, on(DUE), PERIODS))).toBe('calls-in-use');
  });
  expect(await frozenMonths(db)).toEqual([]);

  const waiting = () => db.$queryRaw`SELECT 1 FROM pg_locks WHERE NOT granted AND relation = '"PurgedMonth"'::regclass`;
  let purge;
  await inTransaction(db, async (tx) => {
    await importCalls(tx, on(DUE), callsCsv(OCTOBER[1]));
    purge = applyRetention(db, on(DUE), PERIODS);
    await expect.poll(waiting, { timeout: 120_000 }).toHaveLength(1);
  });
  expect((await purge).months).toEqual([{ month: '2026-10', calls: 2, holds: [{ kind: 'unbilled', count: 1 }] }]);
});
