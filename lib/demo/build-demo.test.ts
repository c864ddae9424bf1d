import { beforeAll, describe, expect, test } from 'vitest';
import { runBill } from '@/lib/billing/run-bill';
import { clockOn } from '@/lib/calendar/clock';
import { checkBooks } from '@/lib/check/check-books';
import { loadDocuments } from '@/lib/documents/load-documents';
import { loadFa3Files } from '@/lib/ksef/fa3';
import { hasReference, schemaErrors } from '@/test/ksef/reference';
import { contextOn } from '@/test/operator';
import { freshDatabase } from '@/test/database';
import { buildDemo } from './build-demo';

describe('the demo', () => {
  // The browser's tests build it for the middle of a December; this is the day after a leap day.
  const today = '2028-03-01';
  let db;
  beforeAll(async () => {
    db = await freshDatabase();
    await buildDemo(db, clockOn(today));
  }, 300_000);

  test('is an operator on all five lists, billed up to that day', async () => {
    expect(await db.subscriber.count()).toBeGreaterThanOrEqual(200);
    expect(await db.tariffVersion.count({ where: { agreements: { some: {} } } })).toBeGreaterThanOrEqual(5);
    expect(await db.call.count({ where: { status: 'rated' } })).toBeGreaterThan(20_000);
    expect(await db.call.count({ where: { status: 'unrated' } })).toBeGreaterThan(0);
    expect((await checkBooks(db, today)).flatMap(({ findings }) => findings)).toEqual([]);
    const monthlyRuns = await db.billRun.findMany({ where: { subscriberId: null } });
    expect(monthlyRuns.map(({ failures }) => failures)).toEqual([[], [], [], []]);
    expect((await runBill(db, contextOn(today), { month: today.slice(0, 7), dryRun: true })).failures).toEqual([]);
  });

  test.skipIf(!hasReference)('holds every kind of invoice and correction, each valid as FA(3)', async () => {
    const documents = await loadDocuments(db, { kind: { not: 'debit_note' } });
    const files = await loadFa3Files(db, documents);
    const xmls = documents.map(({ id }) => Buffer.from(files.get(id).bytes).toString());
    expect(xmls.flatMap((xml) => schemaErrors(xml))).toEqual([]);
    const kinds = ['<NIP>', '<BrakID>', '<P_11>', '<P_11A>', '>KOR<', '<P_15>-', '<NrKSeFN>', '<Podmiot2K>'];
    expect(kinds.filter((mark) => !xmls.some((xml) => xml.includes(mark)))).toEqual([]);
  });
});
