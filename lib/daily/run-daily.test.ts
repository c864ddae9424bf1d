import { expect, test } from 'vitest';
import { queueCallImport } from '@/lib/call-imports/queue-import';
import { loadDocuments } from '@/lib/documents/load-documents';
import { bill, contextOn, linesOf, operatorWith } from '@/test/operator';
import { runDaily, runDailyOnce } from './run-daily';

const start = '2026-10-09';

test('invoices activation once service has started, where the list says so, and only once', async () => {
  const db = await operatorWith({ plan: 'siptrunk-biz', term: 12, start }, { plan: 'biznes-500', start });
  await runDaily(db, contextOn('2026-10-08'));
  expect(await db.document.count()).toBe(0);

  for (const day of ['2026-10-09', '2026-10-10']) await runDaily(db, contextOn(day));
  const documents = await loadDocuments(db, {});
  expect(documents.map(linesOf)).toEqual([[['Aktywacja: SIPTrunk Biz', '149.00']]]);
  expect((await bill(db, '2026-11')).map(({ net }) => net)).toEqual(['333.90', '256.23']);
});

test('the server runs the steps once a day', async () => {
  const db = await operatorWith({ plan: 'siptrunk-biz', start: '2026-10-20' });
  await runDailyOnce(db, contextOn(start).clock);
  await db.contract.updateMany({ data: { start: new Date(start) } });
  await runDailyOnce(db, contextOn(start).clock);
  expect(await db.document.count()).toBe(0);
  await runDailyOnce(db, contextOn('2026-10-10').clock);
  expect(await db.document.count()).toBe(1);
});

test('removes uploads that were left behind, and keeps those still needed', async () => {
  const db = await operatorWith();
  const upload = (name, createdAt) => db.storedFile.create({ data: { name, createdAt } });
  await upload('left', new Date(0));
  await upload('fresh', new Date());
  await queueCallImport(db, contextOn(start), { fileId: (await upload('queued', new Date(0))).id });
  await runDaily(db, contextOn(start));
  expect((await db.storedFile.findMany()).map(({ name }) => name).sort()).toEqual(['fresh', 'queued']);
});
