import { expect, onTestFinished, test } from 'vitest';
import { correctAmounts } from '@/lib/billing/corrections/correct-amounts';
import { correctBuyer } from '@/lib/billing/corrections/correct-buyer';
import { correctToZero } from '@/lib/billing/corrections/correct-to-zero';
import { runBill } from '@/lib/billing/run-bill';
import { runJobs } from '@/lib/jobs/run-jobs';
import { money } from '@/lib/money/money';
import { taskList } from '@/lib/worker/tasks';
import { BUSINESS, CONSUMER, operatorInKsef } from '@/test/ksef/operator';
import { field } from '@/test/ksef/protocol';
import { bill } from '@/test/operator';
import { connectToKsef } from '../api/connection';
import { fa3Of, loadFa3Files } from '../fa3';
import { findUpo } from '../find-ksef-details';
import { leaveOutsideKsef } from '../leave-outside-ksef';
import { countInKsefView } from '../overview';
import { queueForKsef, sendOneToKsef } from '../queue-for-ksef';
import { ksefSettings } from '../settings';
import { sendBatch } from './send-batch';

const billNovember = (db) => bill(db, '2026-11', '2026-11-02');

test('a run goes as one batch, and each invoice gets its number and receipt', async () => {
  const { db, ksef, send, statesOf } = await operatorInKsef([BUSINESS, BUSINESS, BUSINESS, CONSUMER]);
  const documents = await billNovember(db);
  expect(await db.ksefFile.count()).toBe(0);
  const waiting = { status: 'queued', jpkMarker: 'DI', mayHandOver: false, deadline: '2026-11-03' };
  const outside = { status: 'outside', jpkMarker: 'BFK', mayHandOver: true };
  expect(await statesOf(documents)).toMatchObject([waiting, waiting, waiting, outside]);

  await send();
  expect(ksef.sessions.size).toBe(1);
  expect(ksef.arrivals).toMatchObject(Array(3).fill({ isBatch: true, isOffline: false }));
  for (const document of documents.slice(0, 3)) {
    const { bytes, ksefNumber } = ksef.invoices.find(({ number }) => number === document.number);
    expect(await statesOf([document])).toMatchObject([
      { ksefNumber, jpkMarker: 'NrKSeF', mayHandOver: true, deadline: null },
    ]);
    expect(await fa3Of(db, document)).toEqual(bytes);
    expect(field((await findUpo(db, document.id)).upo, 'NumerKSeFDokumentu')).toBe(ksefNumber);
  }
  expect(await db.auditEntry.count({ where: { action: 'ksef.accepted' } })).toBe(3);

  const requests = ksef.requests.length;
  await send();
  expect(ksef.requests).toHaveLength(requests);
});

test('an archive larger than one part is split, and each part encrypted by itself', async () => {
  const { db, clock, context, ksef } = await operatorInKsef([BUSINESS, BUSINESS]);
  const files = await loadFa3Files(db, await billNovember(db));
  const sender = { db, context, ksef: await connectToKsef(db, clock, await ksefSettings.get(db)) };
  await sendBatch(
    sender,
    [...files.values()].map((file) => ({ file, isOffline: false })),
    500,
  );
  expect([...ksef.sessions.values()][0].parts.length).toBeGreaterThan(2);
  expect(ksef.invoices).toHaveLength(2);
});

test('a real worker sends what a run issued, and nothing of a dry run', async () => {
  const { db, clock, context, ksef, statusesOf } = await operatorInKsef([BUSINESS]);
  await runBill(db, context, { month: '2026-11', dryRun: true });
  expect(await db.ksefInvoice.count()).toBe(0);
  const invoices = await billNovember(db);
  const stop = new AbortController();
  const running = runJobs(db.url, { 'send-to-ksef': taskList(db, clock)['send-to-ksef'] }, stop.signal);
  onTestFinished(() => (stop.abort(), running));
  await expect.poll(() => statusesOf(invoices), { timeout: 150_000, interval: 250 }).toEqual(['accepted']);
  expect(ksef.arrivals).toMatchObject([{ isBatch: false }]);
});

test('corrections of every kind wait for the original, and cite its number', async () => {
  const { db, context, ksef, send, statesOf, statusesOf } = await operatorInKsef([BUSINESS]);
  const [invoice] = await billNovember(db);
  const target = { invoiceId: invoice.id, reason: 'Reklamacja' };
  const corrections = [
    await correctAmounts(db, context, { ...target, amounts: { 1: money('1.00') } }),
    await correctBuyer(db, context, { ...target, ...invoice.buyer, name: 'Nowa Nazwa sp. z o.o.' }),
    await correctToZero(db, context, { ...target, charges: 'forgive' }),
  ];
  expect(await statesOf(corrections)).toMatchObject(Array(3).fill({ awaitsOriginal: true }));
  await expect(fa3Of(db, corrections[0])).rejects.toThrow(`must cite the KSeF number of ${invoice.number}`);

  await send();
  const [original, ...later] = ksef.invoices;
  expect(await statusesOf(corrections)).toEqual(['accepted', 'accepted', 'accepted']);
  expect(later.map(({ bytes }) => field(bytes, 'NrKSeFFaKorygowanej'))).toEqual(Array(3).fill(original.ksefNumber));
  expect(ksef.invoices.reduce((total, { bytes }) => total.plus(field(bytes, 'P_15')), money('0')).isZero()).toBe(true);
});

test('invoices from before KSeF was on stay put, and their corrections go once they are left outside', async () => {
  const { db, context, ksef, configure, send, statesOf } = await operatorInKsef([BUSINESS], { isOn: false });
  const [invoice] = await billNovember(db);
  await configure({ isOn: true });
  const correction = await correctToZero(db, context, { invoiceId: invoice.id, reason: 'Pomyłka', charges: 'forgive' });
  await send();
  expect(ksef.requests).toEqual([]);
  expect(await statesOf([invoice, correction])).toMatchObject([
    { status: 'unsent', mayHandOver: true, jpkMarker: 'BFK' },
    { status: 'queued', awaitsOriginal: true },
  ]);

  await leaveOutsideKsef(db, context, { month: '2026-11', reason: 'Sprzedaż poniżej 10 000 zł' });
  await send();
  expect(ksef.invoices.map(({ number, bytes }) => [number, field(bytes, 'NrKSeFN')])).toEqual([
    [correction.number, '1'],
  ]);
});

test("a consumer's invoice goes only by choice: one at a time, or all from then on", async () => {
  const { db, clock, context, ksef, configure, send } = await operatorInKsef([CONSUMER, CONSUMER]);
  const [chosen] = await billNovember(db);
  await sendOneToKsef(db, context, chosen.id);
  await send();
  expect(ksef.invoices.map(({ number, bytes }) => [number, field(bytes, 'BrakID')])).toEqual([[chosen.number, '1']]);

  await configure({ includesConsumers: true });
  clock.goTo('2026-12-01');
  await bill(db, '2026-12');
  await send();
  expect(ksef.invoices).toHaveLength(3);
});

test('invoices held for staff fall due the next working day, and then go as offline', async () => {
  const { db, clock, context, ksef, send } = await operatorInKsef([BUSINESS, BUSINESS], { sendsAtOnce: false });
  await billNovember(db);
  await send();
  expect(ksef.requests).toEqual([]);
  expect([await countInKsefView(db, '2026-11-02', 'due'), await countInKsefView(db, '2026-11-03', 'due')]).toEqual([
    0, 2,
  ]);

  clock.goTo('2026-11-03');
  expect(await queueForKsef(db, context, { month: '2026-10' })).toBe(0);
  expect(await queueForKsef(db, context, { month: '2026-11' })).toBe(2);
  await send();
  expect(ksef.invoices).toMatchObject([{ isOffline: true }, { isOffline: true }]);
  expect(await countInKsefView(db, '2026-11-03', 'due')).toBe(0);
});
