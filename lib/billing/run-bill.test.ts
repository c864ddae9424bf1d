import { expect, test } from 'vitest';
import { inTransaction } from '@/lib/db/client';
import { lock } from '@/lib/db/locks';
import { setSeller } from '@/lib/settings/seller';
import { loadDocuments } from '@/lib/documents/load-documents';
import { freshDatabase } from '@/test/database';
import { addCalls, bill, contextOn, linesOf, operatorWith, SELLER } from '@/test/operator';
import { queueBillRun } from './queue-bill-run';
import { runBill } from './run-bill';
import { runQueuedBill } from './share-bill-run';

const MOVED = { start: '2025-01-01', billed_until: '2026-09-30' };

test('bills fees in advance and calls in arrears, on one invoice for all contracts of a subscriber', async () => {
  const db = await operatorWith(
    { plan: 'siptrunk-biz', start: '2026-10-09' },
    { subscriber: 'A1', plan: 'sekundowy', start: '2026-10-17' },
  );
  await addCalls(db, ['2026-10-10 12:00:00', '601000000', 4000], ['2026-11-01 00:00:00', '601000000', 60]);

  const [invoice, ...others] = await bill(db, '2026-11');
  expect(others).toEqual([]);
  expect(invoice.lines.map(({ net, from, until }) => [net, from, until])).toEqual([
    ['299.00', '2026-10-09', '2026-10-09'],
    ['229.23', '2026-10-09', '2026-10-31'],
    ['299.00', '2026-11-01', '2026-11-30'],
    ['8.13', '2026-10-09', '2026-10-31'],
    ['3.00', '2026-10-17', '2026-10-31'],
    ['6.00', '2026-11-01', '2026-11-30'],
  ]);
  expect(invoice).toMatchObject({
    number: 'FV/2026/11/0001',
    dueOn: '2026-11-15',
    net: '844.36',
    vat: '194.20',
    gross: '1038.56',
  });
  expect(invoice.usage).toMatchObject([
    { contract: 'U1', month: '2026-10', rows: [{ category: 'mobile', amount: '10.00', basis: 'gross' }] },
  ]);
  expect(await bill(db, '2026-11', '2026-11-20')).toEqual([]);
  expect(await bill(db, '2026-10', '2026-11-20')).toEqual([]);
});

test('waits for a contract to start, and for the first full month where its list says so', async () => {
  const db = await operatorWith(
    { plan: 'biznes-500', start: '2026-10-05' },
    { plan: 'siptrunk-biz', start: '2026-10-21' },
  );
  expect(await bill(db, '2026-10', '2026-10-20')).toEqual([]);
  expect((await bill(db, '2026-10', '2026-10-21')).map(({ buyer }) => buyer.ref)).toEqual(['A2']);
});

test("late calls go on the next invoice, which converts the month's gross sum once", async () => {
  const db = await operatorWith({ plan: 'siptrunk-biz', ...MOVED, end: '2026-10-31' });
  await addCalls(db, ['2026-10-10 12:00:00', '601000000', 12]);
  expect(linesOf((await bill(db, '2026-11'))[0]).at(-1)).toEqual(['Połączenia: październik 2026', '0.02']);
  await addCalls(db, ['2026-10-09 12:00:00', '601000000', 12]);
  expect((await bill(db, '2026-12')).map(linesOf)).toEqual([
    [['Dopłata: Połączenia: październik 2026 (należne 0,05 zł, zafakturowane 0,02 zł)', '0.03']],
  ]);
  expect(await bill(db, '2027-01')).toEqual([]);
});

test('shows the use of a bundle even when it paid for every call', async () => {
  const db = await operatorWith({ plan: 'biznes-500' });
  await bill(db, '2026-10');
  await addCalls(db, ['2026-10-10 12:00:00', '223000000', 90]);
  const [invoice] = await bill(db, '2026-11');
  expect(invoice).toMatchObject({ net: '89.00', usage: [{ bundles: [{ size: 30_000, used: 90 }] }] });
});

test('an overcharge becomes a correction, and corrections to zero leave not a grosz', async () => {
  const db = await operatorWith({ plan: 'siptrunk-biz', ...MOVED, billed_until: '2026-10-31' });
  const [invoice] = await bill(db, '2026-11');
  await db.contract.updateMany({ data: { end: new Date('2026-11-10') } });
  const [first, ...others] = await bill(db, '2026-12');
  expect(others).toEqual([]);
  expect(first).toMatchObject({
    number: 'FK/2026/12/0001',
    net: '-199.33',
    vat: '-45.85',
    corrected: { number: invoice.number },
  });

  await db.contract.updateMany({ data: { end: new Date('2026-10-31') } });
  const [second] = await bill(db, '2026-12', '2026-12-02');
  expect(second).toMatchObject({
    net: '-99.67',
    vat: '-22.92',
    corrected: { number: invoice.number, before: [{ gross: '122.59' }] },
  });
  expect(await bill(db, '2026-12', '2026-12-03')).toEqual([]);
});

test('a dry run gives the real amounts, and leaves nothing', async () => {
  const db = await operatorWith({ plan: 'sekundowy' }, { plan: 'biznes-500' });
  const dry = await runBill(db, contextOn('2026-10-01'), { month: '2026-10', dryRun: true });
  expect([await db.document.count(), await db.billRun.count()]).toEqual([0, 0]);
  const issued = await bill(db, '2026-10');
  expect(issued.map(({ number, gross }) => [number, gross])).toEqual([
    ['FV/2026/10/0001', '7.38'],
    ['FV/2026/10/0002', '231.24'],
  ]);
  expect(dry.gross).toBe('238.62');
});

test('runs at once bill each subscriber once, with no gap in the numbers', async () => {
  const db = await operatorWith(...Array.from({ length: 520 }, () => ({ plan: 'sekundowy' })));
  const billRunId = await queueBillRun(db, contextOn('2026-10-01'), { month: '2026-10' });
  await Promise.all([bill(db, '2026-10'), runQueuedBill(db, contextOn('2026-10-01').clock, billRunId)]);
  const documents = await db.document.findMany({ orderBy: { sequence: 'asc' } });
  expect(documents.map(({ sequence }) => sequence)).toEqual(Array.from({ length: 520 }, (_, index) => index + 1));
  expect(new Set(documents.map(({ subscriberId }) => subscriberId)).size).toBe(520);
}, 120_000);

test.each([
  ['a new name', (db) => db.subscriber.update({ where: { id: 1 }, data: { name: 'Nowa' } }), ['Nowa']],
  [
    'a hold',
    (db) => db.billHold.create({ data: { subscriberId: 1, reason: 'x', actor: 'x', createdAt: new Date() } }),
    [],
  ],
])('a worker heeds %s that comes while its drafts wait for the lock', async (_, change, buyers) => {
  const db = await operatorWith({ plan: 'sekundowy' });
  const billRunId = await queueBillRun(db, contextOn('2026-10-01'), { month: '2026-10' });
  const waiting = () =>
    db.$queryRaw`SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'advisory'`;
  let running;
  await inTransaction(db, async (tx) => {
    await lock(tx, 'documents');
    running = runQueuedBill(db, contextOn('2026-10-01').clock, billRunId);
    await expect.poll(waiting, { timeout: 150_000 }).toHaveLength(1);
    await change(tx);
  });
  await running;
  expect((await loadDocuments(db, {})).map(({ buyer }) => buyer.name)).toEqual(buyers);
});

test("one subscriber's fault is reported, and stops no other", async () => {
  const db = await operatorWith({ plan: 'sekundowy' }, { plan: 'callex-cloud' }, { plan: 'sekundowy' });
  await db.numberHolding.updateMany({ where: { contractId: 2 }, data: { class: 'foreign' } });
  const { documents, failures } = await runBill(db, contextOn('2026-10-01'), { month: '2026-10' });
  expect(documents.map(({ subscriber, number }) => `${subscriber} ${number}`)).toEqual([
    'A1 FV/2026/10/0001',
    'A3 FV/2026/10/0002',
  ]);
  expect(failures).toMatchObject([{ subscriber: 'A2', reason: { en: expect.stringContaining('has no price') } }]);
});

test('an invoice keeps its own copy of the parties', async () => {
  const db = await operatorWith({ plan: 'sekundowy' });
  const issued = await bill(db, '2026-10');
  await setSeller(db, contextOn('2026-10-02'), { ...SELLER, name: 'Nowa Nazwa S.A.' });
  await db.subscriber.updateMany({ data: { name: 'Inna firma' } });
  expect(await loadDocuments(db, {})).toEqual(issued);
});

test('refuses to run without a seller, or for a mistyped year', async () => {
  await expect(bill(await freshDatabase(), '2026-10')).rejects.toThrow(/seller's details are not set/);
  await expect(bill(await operatorWith(), '2062-10', '2026-10-01')).rejects.toThrow(/check the year/);
});
