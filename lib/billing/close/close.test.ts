import { expect, test } from 'vitest';
import { countCallsByDay } from '@/lib/calls/count-by-day';
import { listPendingActivations } from '@/lib/daily/pending-activations';
import { findDailyState, requestDaily } from '@/lib/daily/request-daily';
import { runDaily } from '@/lib/daily/run-daily';
import { addCalls, bill, contextOn, operatorWith } from '@/test/operator';
import { runBill } from '../run-bill';
import { billAlone } from './bill-alone';
import { countAwaitingRun, countBillFailures, findMonthRuns } from './find-month-runs';
import { findPreview, listPreviewRows } from './find-preview';
import { holdSubscriber, listHolds, releaseSubscriber } from './holds';
import { performPreview, previewBill } from './preview-bill';

const SMALL = { plan: 'sekundowy' };
const [month, today] = ['2026-11', '2026-11-01'];
const context = contextOn(today);

test('the preview is the run undone, with the outliers first, and a hold needs no new one', async () => {
  const db = await operatorWith(SMALL, SMALL, { ...SMALL, end: '2026-10-31' }, { ...SMALL, start: today }, SMALL);
  await bill(db, '2026-10');
  await addCalls(
    db,
    ['2026-10-10 12:00:00', '585550101', 600],
    ['2026-10-11 12:00:00', '585550101', 60_000, { from: '583000002' }],
  );
  await previewBill(db, context, { month });
  const preview = await findPreview(db, today, month);
  const { rows } = await listPreviewRows(db, preview.id, { page: 1 });
  expect(rows.map(({ subscriber, outlier, change }) => [subscriber.id, outlier, change.toFixed(2)])).toEqual([
    [2, 'higher', '73.80'],
    [3, 'missing', '-7.38'],
    [4, 'new', '7.38'],
    [1, null, '0.74'],
    [5, null, '0.00'],
  ]);
  expect(await db.document.count()).toBe(4);

  await holdSubscriber(db, context, { subscriberId: 2, reason: 'Sprawdzamy połączenie' });
  const { toIssue, isOutdated } = await findPreview(db, today, month);
  expect([toIssue.count, toIssue.gross.toFixed(2), isOutdated]).toEqual([3, '22.88', false]);
  expect(await countAwaitingRun(db, today)).toBe(4);
  expect(await runBill(db, context, { month })).toMatchObject({ gross: '22.88', held: ['A2'] });
  expect([await findPreview(db, today, month), await countAwaitingRun(db, today)]).toEqual([null, 0]);

  expect(await billAlone(db, context, { subscriberId: 2, month })).toMatchObject([{ gross: '81.18' }]);
  expect(await listHolds(db)).toEqual([]);
  await expect(billAlone(db, context, { subscriberId: 2, month })).rejects.toThrow('nothing unbilled');
  expect((await findMonthRuns(db, month)).issued.count).toBe(4);
});

test('a large preview is a job, and says when it is out of date', async () => {
  const db = await operatorWith(SMALL, SMALL);
  await previewBill(db, context, { month }, 1);
  const { id, status } = await findPreview(db, today, month);
  expect(status).toBe('queued');
  expect(await db.$queryRaw`SELECT task_identifier AS task FROM graphile_worker.jobs`).toEqual([
    { task: 'bill-preview' },
  ]);
  await performPreview(db, context.clock, id);
  await performPreview(db, context.clock, id);
  expect(await findPreview(db, today, month)).toMatchObject({
    status: 'done',
    toIssue: { count: 2 },
    isOutdated: false,
  });
  expect((await findPreview(db, '2026-11-02', month)).isOutdated).toBe(true);
  await addCalls(db, ['2026-10-10 12:00:00', '585550101', 600]);
  expect((await findPreview(db, today, month)).isOutdated).toBe(true);
});

test('what was held back comes with the next run after the release', async () => {
  const db = await operatorWith(SMALL);
  await holdSubscriber(db, context, { subscriberId: 1, reason: 'Spór' });
  expect(await bill(db, '2026-10')).toEqual([]);
  await releaseSubscriber(db, context, { subscriberId: 1 });
  expect(await bill(db, month)).toMatchObject([{ net: '12.00' }]);
});

test('a failure stays in view until that subscriber is billed', async () => {
  const db = await operatorWith(SMALL, { plan: 'callex-cloud' });
  await db.numberHolding.updateMany({ where: { contractId: 2 }, data: { class: 'foreign' } });
  await runBill(db, context, { month });
  expect((await findMonthRuns(db, month)).failures).toMatchObject([{ subscriber: 'A2' }]);
  await expect(billAlone(db, context, { subscriberId: 2, month })).rejects.toThrow('has no price');
  expect(await countBillFailures(db)).toBe(1);
  await db.numberHolding.updateMany({ data: { class: 'standard' } });
  await billAlone(db, context, { subscriberId: 2, month });
  expect(await countBillFailures(db)).toBe(0);
});

test('an activation is pending, with its deadline, until the daily steps invoice it', async () => {
  const db = await operatorWith(
    { plan: 'siptrunk-biz', start: '2026-10-28' },
    { plan: 'biznes-500', start: '2026-10-28' },
  );
  const pending = await listPendingActivations(db, today);
  expect(pending.map(({ contract, net, deadline }) => [contract, net.toFixed(2), deadline])).toEqual([
    ['U1', '299.00', '2026-11-04'],
  ]);
  await requestDaily(db, context);
  await requestDaily(db, context);
  expect(await db.$queryRaw`SELECT task_identifier AS task FROM graphile_worker.jobs`).toEqual([{ task: 'daily-now' }]);
  expect(await findDailyState(db)).toEqual({ isRequested: true, last: null });
  await runDaily(db, context);
  expect(await listPendingActivations(db, today)).toEqual([]);
});

test('days are Warsaw days, and those with no or few records stand out', async () => {
  const db = await operatorWith(SMALL);
  const many = (day) => Array.from({ length: 8 }, (_, minute) => [`${day} 23:5${minute}:00`, '585550101', 5]);
  const one = (moment) => [moment, '585550101', 5];
  await addCalls(
    db,
    ...many('2026-10-01'),
    ...many('2026-10-05'),
    one('2026-10-02 00:00:00'),
    one('2026-10-03 12:00:00'),
  );
  const days = await countCallsByDay(db, '2026-10-06', '2026-10');
  expect(days.slice(0, 6).map(({ count, state }) => `${count} ${state}`)).toEqual([
    '8 usual',
    '1 thin',
    '1 usual',
    '0 empty',
    '8 usual',
    '0 open',
  ]);
  expect(days).toHaveLength(31);
});
