import { expect, test } from 'vitest';
import { barAt } from '@/lib/contract-history/barring';
import { loadHistory } from '@/lib/contract-history/load-histories';
import { addCalls, bill, contextOn, operatorWith } from '@/test/operator';
import { at } from '@/test/rating';
import { blockedSubscribers } from './blocked-subscribers';
import { imposeRestriction } from './impose-restriction';
import { liftRestrictions } from './lift-restrictions';

const first = { contractId: 1 };
const MOVED = { start: '2025-01-01', billed_until: '2026-10-31' };
const HOME = { ...MOVED, plan: 'szafirowy-30', kind: 'consumer', access: 'analog' };
const impose = (db, on, kind, cause = 'request', rest = {}) =>
  imposeRestriction(db, contextOn(on), first, { kind, cause, ...rest });
const lift = (db, on, cause = 'request') =>
  liftRestrictions(db, contextOn(on), first, { cause, chargeReconnection: true });
const amounts = (documents) => documents.map(({ kind, net }) => [kind, net]);

test("a suspension at the subscriber's wish replaces the fee for its days", async () => {
  const db = await operatorWith(HOME);
  await bill(db, '2026-11');
  await impose(db, '2026-11-10', 'suspended_by_wish', 'request', { from: '2026-11-16' });
  // November comes to 15/30 × 35,45 + 15/30 × 17,50 = 26,48.
  expect(amounts(await bill(db, '2026-12'))).toEqual([
    ['correction', '-8.97'],
    ['invoice', '17.50'],
  ]);
  await lift(db, '2027-01-01');
  expect(amounts(await bill(db, '2027-01'))).toEqual([['invoice', '35.45']]);
  expect(await bill(db, '2027-01')).toEqual([]);
});

test('a block leaves the fee running, and reconnection is charged once calls go through again', async () => {
  const db = await operatorWith({ ...MOVED, plan: 'biznes-500' });
  await impose(db, '2026-11-02', 'outgoing_blocked');
  await impose(db, '2026-11-03', 'outgoing_blocked', 'arrears');
  await expect(impose(db, '2026-11-04', 'outgoing_blocked')).rejects.toThrow(/Already in place/);
  await lift(db, '2026-11-05');
  expect([await blockedSubscribers(db, '2026-11-05'), await db.purchase.count()]).toEqual([new Set([1]), 0]);
  await lift(db, '2026-11-06', 'arrears');
  expect(await blockedSubscribers(db, '2026-11-06')).toEqual(new Set());
  expect(amounts(await bill(db, '2026-11', '2026-11-07'))).toEqual([['invoice', '119.00']]);
});

test('cancelling a block that never began costs nothing', async () => {
  const db = await operatorWith({ ...MOVED, plan: 'biznes-500' });
  await impose(db, '2026-11-02', 'outgoing_blocked', 'request', { from: '2026-11-20' });
  await lift(db, '2026-11-03');
  expect([await db.restriction.count(), await db.purchase.count()]).toEqual([0, 0]);
});

test('bars stop what they name, from their instant, and never an emergency call', async () => {
  const db = await operatorWith(HOME);
  const barsOn = async (day) => {
    const history = await loadHistory(db, { id: 1 });
    return ['700212345', '601000000', '112'].map((number) => barAt(history, at(`${day} 12:00:00`), number, null));
  };
  for (const [kind, from] of [
    ['default_bar_lifted', '2026-11-03'],
    ['premium_barred', '2026-11-04'],
    ['outgoing_blocked', '2026-11-05'],
  ]) {
    await impose(db, '2026-11-01', kind, 'request', { from });
  }
  expect(await Promise.all(['02', '03', '04', '05'].map((day) => barsOn(`2026-11-${day}`)))).toEqual([
    ['barred_by_default', null, null],
    [null, null, null],
    ['premium_barred', null, null],
    ['outgoing_blocked', 'outgoing_blocked', null],
  ]);
});

test('only calls made after a block was imposed are flagged', async () => {
  const db = await operatorWith(HOME);
  await addCalls(db, ['2026-11-02 09:00:00', '601000000', 60], ['2026-11-02 15:00:00', '601000000', 60]);
  const noon = {
    actor: { name: 'test' },
    clock: { today: () => '2026-11-02', now: () => new Date(at('2026-11-02 12:00:00')) },
  };
  await imposeRestriction(db, noon, first, { kind: 'outgoing_blocked', cause: 'request' });
  expect(await db.call.findMany({ orderBy: { answeredAt: 'asc' } })).toMatchObject([
    { barredBy: null },
    { barredBy: 'outgoing_blocked', charge: 53 },
  ]);
});
