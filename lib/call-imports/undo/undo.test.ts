import { expect, test } from 'vitest';
import { checkBooks } from '@/lib/check/check-books';
import { addCalls, bill, contextOn, operatorWith } from '@/test/operator';
import { countImportsWaiting, dismissImport } from '../import-concerns';
import { findImport } from '../list-imports';
import { planUndo } from './plan-undo';
import { queueUndo, runQueuedUndo } from './queue-undo';
import { undoImport } from './undo-import';

const context = contextOn('2026-11-01');
const HOME = { plan: 'szafirowy-30', kind: 'consumer', access: 'analog' };
const on = (day, seconds = 60, more = {}) => [`2026-10-${day} 12:00:00`, '586000000', seconds, more];
const findingsIn = async (db) => (await checkBooks(db, '2026-11-01')).flatMap(({ findings }) => findings);

test('undoing gives the bundle back, keeps the books right, and lets the file in again', async () => {
  const db = await operatorWith(HOME);
  const early = [on('05', 3600), on('06', 60, { from: '589999999' }), on('07', 'x')];
  const { importId } = await addCalls(db, ...early);
  const kept = await addCalls(db, on('20'));
  const chargeOfKept = async () => (await db.call.findFirst({ where: { importId: kept.importId } })).charge;
  const chargeBefore = await chargeOfKept();
  expect(chargeBefore).toBeGreaterThan(0);

  const plan = await planUndo(db, importId);
  expect(plan).toMatchObject({ calls: 2, months: ['2026-10'], repeatedBy: [] });
  await queueUndo(db, context, importId);
  await runQueuedUndo(db, context, importId);
  await runQueuedUndo(db, context, importId);
  expect(await findImport(db, importId)).toMatchObject({ undoStatus: 'done', undoneCalls: 2, rows: 0 });
  expect([await db.call.count(), await chargeOfKept(), await findingsIn(db)]).toEqual([1, 0, []]);
  await expect(undoImport(db, context, importId)).rejects.toThrow('undone already');

  const again = await addCalls(db, ...early);
  expect([again.imported, await chargeOfKept()]).toEqual([2, chargeBefore]);
  for (const each of [again, kept]) await undoImport(db, context, each.importId);
  expect([await db.usageMonth.count(), await findingsIn(db)]).toEqual([0, []]);
});

test('a later import that repeated the undone calls is named, and waits on the home page', async () => {
  const db = await operatorWith({ plan: 'sekundowy' });
  const first = await addCalls(db, on('05'));
  const overlapping = await addCalls(db, on('05'), on('06'));
  await addCalls(db, on('20'), on('20'));
  const { repeatedBy } = await undoImport(db, context, first.importId);
  expect(repeatedBy).toMatchObject([{ id: overlapping.importId, duplicates: 1 }]);
  expect(await countImportsWaiting(db)).toBe(1);

  expect(await addCalls(db, on('05'), on('06'))).toMatchObject({ imported: 1, duplicates: 1 });
  await dismissImport(db, context, overlapping.importId);
  expect([await countImportsWaiting(db), await findingsIn(db)]).toEqual([0, []]);
});

test('what is invoiced or frozen stays; late, parked and next month’s calls can still go', async () => {
  const db = await operatorWith({ plan: 'sekundowy' }, HOME);
  const charged = await addCalls(db, on('05'));
  const fromBundle = await addCalls(db, on('05', 60, { from: '583000002' }));
  const parked = await addCalls(db, on('05', 60, { from: '589999999' }));
  const nextMonth = await addCalls(db, ['2026-11-01 00:30:00', '586000000', 60]);
  await queueUndo(db, context, charged.importId);
  const [{ number }] = await bill(db, '2026-11');

  await runQueuedUndo(db, context, charged.importId);
  expect(await findImport(db, charged.importId)).toMatchObject({
    undoStatus: 'failed',
    undoFailure: { en: expect.stringContaining(`already invoiced (${number})`) },
  });
  await expect(undoImport(db, context, fromBundle.importId)).rejects.toThrow('already invoiced');
  const late = await addCalls(db, on('30'));
  for (const { importId } of [parked, nextMonth, late]) await undoImport(db, context, importId);
  expect([await db.call.count(), await findingsIn(db)]).toEqual([2, []]);

  const old = await addCalls(db, ['2025-01-10 12:00:00', '586000000', 60]);
  await db.purgedMonth.create({ data: { month: '2025-01', calls: 1, purgedAt: new Date() } });
  await db.callImport.update({ where: { id: old.importId }, data: { purged: 1 } });
  await expect(undoImport(db, context, old.importId)).rejects.toThrow('that month is frozen');
});
