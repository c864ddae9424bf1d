import { describe, expect, test } from 'vitest';
import { clockOn } from '@/lib/calendar/clock';
import { importCalls } from '@/lib/call-imports/import-calls';
import { priceByHand } from '@/lib/calls/parked/price-by-hand';
import { rerateCalls } from '@/lib/calls/rerate-calls';
import { enterPayment } from '@/lib/cashier/receive-money';
import { runDaily } from '@/lib/daily/run-daily';
import { inTransaction } from '@/lib/db/client';
import { lock } from '@/lib/db/locks';
import { money, toAmount } from '@/lib/money/money';
import { loadBalance } from '@/lib/payments/balances';
import { imposeRestriction } from '@/lib/restrictions/impose-restriction';
import { authorizeCall } from '@/lib/switch/authorize-call';
import { taskList } from '@/lib/worker/tasks';
import { bill, callsCsv, contextOn, operatorWith } from '@/test/operator';
import { refusalCode } from '@/test/refusals';
import { findLimitStanding } from './find-limit-standing';
import { limitSettings, setLimitSettings } from './limit-settings';
import { reviewAlert } from './review-alert';
import { setContractLimits } from './set-contract-limits';

// On this list a call to PREMIUM costs 8.12 net, and a minute to MOBILE 0.20 net.
const [PREMIUM, MOBILE] = ['700912345', '501234567'];
const operator = () => operatorWith({ plan: 'sekundowy' }, { plan: 'sekundowy' });

const post = (db, today, ...calls) => importCalls(db, contextOn(today), callsCsv(...calls));
const premiumCalls = (day, count) => Array.from({ length: count }, (_, n) => [`${day} 10:${10 + n}:00`, PREMIUM, 30]);
const talk = (start, minutes, rest = {}) => [start, MOBILE, minutes * 60, rest];
const answer = async (db, today, to) => (await authorizeCall(db, today, { from: '583000001', to })).reason;

function setLimits(db, today, { creditLimit = null, premiumThreshold = 35, burstAmount = null }) {
  const amounts = { creditLimit: creditLimit && money(creditLimit), burstAmount: burstAmount && money(burstAmount) };
  return setContractLimits(db, contextOn(today), { contractId: 1 }, { premiumThreshold, ...amounts });
}

async function configure(db, settings) {
  await limitSettings.set(db, contextOn('2026-10-01'), { ...(await limitSettings.get(db)), ...settings });
}

async function alerts(db) {
  const rows = await db.limitAlert.findMany({ orderBy: { id: 'asc' } });
  return rows.map(({ kind, spent, outcome }) => [kind, spent.toFixed(2), outcome]);
}

describe('the premium-rate threshold', () => {
  test('counts a parked call once it has a price', async () => {
    const db = await operatorWith({ plan: 'biznes-500' });
    const context = contextOn('2026-10-10');
    await post(db, '2026-10-10', ...premiumCalls('2026-10-10', 1));
    const { id, month } = await db.call.findFirstOrThrow({ where: { status: 'unrated' } });
    await priceByHand(db, context, {
      id,
      month,
      price: money('35'),
      chargedBy: 'call',
      basis: 'gross',
      reason: 'Cennik',
    });
    for (const day of ['2026-10-11', '2026-10-12']) await runDaily(db, contextOn(day));
    expect(await alerts(db)).toEqual([['premium_limit', '35.00', 'blocked']]);
    expect(await answer(db, '2026-10-12', PREMIUM)).toBe('premium_barred');
  });

  test("is 35 zł gross, tells the subscriber once, and bars premium numbers to the month's end", async () => {
    const db = await operator();
    await post(db, '2026-10-06', ...premiumCalls('2026-10-05', 3));
    expect(await alerts(db)).toEqual([]);

    // 32.48 net is under the threshold; it is the gross that counts.
    await post(db, '2026-10-07', ...premiumCalls('2026-10-06', 1));
    expect(await alerts(db)).toEqual([['premium_limit', '39.95', 'blocked']]);
    expect(await answer(db, '2026-10-07', MOBILE)).toBe('ok');
    expect(await answer(db, '2026-10-31', PREMIUM)).toBe('premium_barred');
    expect(await answer(db, '2026-11-01', PREMIUM)).toBe('ok');

    await post(db, '2026-10-09', ...premiumCalls('2026-10-08', 1));
    const calls = await db.call.findMany({ orderBy: { answeredAt: 'asc' } });
    expect(calls.map(({ charge }) => charge)).toEqual([812, 812, 812, 812, 812]);
    expect(calls.map(({ barredBy }) => barredBy)).toEqual([null, null, null, null, 'premium_barred']);
    expect(await db.mail.findMany()).toMatchObject([
      { subscriberId: 1, text: expect.stringMatching(/39,95\szł brutto.*35,00\szł.*do 31\.10\.2026/s) },
    ]);

    await post(db, '2026-11-03', ...premiumCalls('2026-11-02', 4));
    expect(await alerts(db)).toHaveLength(2);
  });

  test('a late file of a past month only alerts staff', async () => {
    const db = await operator();
    await configure(db, { credit_limit: 'block', burst: 'block', burstAmount: '30.00' });
    await setLimits(db, '2026-10-01', { creditLimit: '10' });
    await post(db, '2026-11-01', ...premiumCalls('2026-10-31', 4));
    expect(await alerts(db)).toEqual([
      ['premium_limit', '39.95', 'late'],
      ['burst', '39.95', 'late'],
    ]);
    expect([await db.restriction.count(), await db.mail.count()]).toEqual([0, 0]);
  });

  test('raising it lifts the bar, lowering it bars at once, and zero bars for good', async () => {
    const db = await operator();
    await post(db, '2026-10-06', ...premiumCalls('2026-10-05', 4));
    const choose = async (today, premiumThreshold) => {
      await setLimits(db, today, { premiumThreshold });
      return [await answer(db, today, PREMIUM), await answer(db, '2027-01-01', PREMIUM)];
    };
    expect(await choose('2026-10-07', 100)).toEqual(['ok', 'ok']);
    expect(await choose('2026-10-08', 35)).toEqual(['premium_barred', 'ok']);
    expect(await choose('2026-10-09', 0)).toEqual(['premium_barred', 'premium_barred']);
    expect(await choose('2026-10-10', 200)).toEqual(['ok', 'ok']);
    expect(await choose('2026-11-02', 0)).toEqual(['premium_barred', 'premium_barred']);
    expect(await alerts(db)).toHaveLength(2);

    await post(db, '2026-11-04', ...premiumCalls('2026-11-03', 1));
    expect((await alerts(db)).at(-1)).toEqual(['premium_limit', '9.99', 'blocked']);
    expect(await db.restriction.count({ where: { from: { gte: new Date('2026-11-01') } } })).toBe(1);
    expect(await refusalCode(choose('2026-11-05', 50))).toBe('threshold-not-offered');
  });

  test('the calls that set a bar off are not made despite it, even from a switch whose clock is fast', async () => {
    const db = await operator();
    await post(db, '2026-10-04', ...premiumCalls('2026-10-05', 4));
    expect(await answer(db, '2026-10-04', PREMIUM)).toBe('premium_barred');
    expect(await inTransaction(db, (tx) => rerateCalls(tx, [1], '2026-10-01'))).toBe(0);
  });
});

describe('the credit limit', () => {
  async function blockedOperator() {
    const db = await operator();
    await configure(db, { credit_limit: 'block' });
    await setLimits(db, '2026-10-01', { creditLimit: '24.60' });
    await post(db, '2026-10-06', talk('2026-10-05 10:00:00', 99));
    expect(await answer(db, '2026-10-06', MOBILE)).toBe('ok');
    await post(db, '2026-10-07', talk('2026-10-06 10:00:00', 1));
    expect(await answer(db, '2026-10-07', MOBILE)).toBe('outgoing_blocked');
    return db;
  }

  test('there is none by default, and one that is set only notifies', async () => {
    const db = await operator();
    await post(db, '2026-10-06', talk('2026-10-05 10:00:00', 500));
    expect(await alerts(db)).toEqual([]);
    await setLimits(db, '2026-10-06', { creditLimit: '100' });
    await post(db, '2026-10-07', talk('2026-10-06 10:00:00', 10));
    expect(await alerts(db)).toEqual([['credit_limit', '123.00', 'notified']]);
    expect([await db.restriction.count(), await db.mail.count()]).toEqual([0, 1]);
    expect(await refusalCode(setLimits(db, '2026-10-07', { creditLimit: '0' }))).toBe('limit-not-positive');
  });

  test('its block outlasts a payment and the month, lifts when the calls are billed, and pays nothing', async () => {
    const db = await blockedOperator();
    await enterPayment(db, contextOn('2026-10-08'), { subscriberId: 1, amount: money('30'), paidOn: '2026-10-08' });
    expect(await answer(db, '2026-11-01', MOBILE)).toBe('outgoing_blocked');

    const [invoice] = await bill(db, '2026-11');
    expect(await answer(db, '2026-11-01', MOBILE)).toBe('ok');
    expect(await db.purchase.count()).toBe(0);
    expect(toAmount((await loadBalance(db, '2026-11-01', 1)).due)).toBe(toAmount(money(invoice.gross).minus(30)));

    // A late call of the billed month counts, once this month's calls come in.
    await post(db, '2026-11-03', talk('2026-10-30 10:00:00', 60));
    expect(toAmount((await findLimitStanding(db, '2026-11-03', 1)).unbilled)).toBe('14.76');
    await post(db, '2026-11-04', talk('2026-11-03 10:00:00', 50));
    expect(await alerts(db)).toEqual([
      ['credit_limit', '24.60', 'blocked'],
      ['credit_limit', '27.06', 'blocked'],
    ]);
  });

  test('raising it lifts its own block and no other', async () => {
    const db = await blockedOperator();
    await imposeRestriction(
      db,
      contextOn('2026-10-07'),
      { contractId: 1 },
      { kind: 'premium_barred', cause: 'request' },
    );
    await setLimits(db, '2026-10-08', { creditLimit: '24.61' });
    expect(await answer(db, '2026-10-08', MOBILE)).toBe('ok');
    expect(await answer(db, '2026-10-08', PREMIUM)).toBe('premium_barred');
  });

  test('a bill run during an import leaves the lifting to a job', async () => {
    const db = await blockedOperator();
    await inTransaction(db, async (importing) => {
      await lock(importing, 'rating');
      await bill(db, '2026-11');
    });
    expect(await answer(db, '2026-11-01', MOBILE)).toBe('outgoing_blocked');
    const [{ payload }] = await db.$queryRaw`
      SELECT payload FROM graphile_worker._private_jobs JOIN graphile_worker.jobs USING (id)
      WHERE task_identifier = 'lift-limits'`;
    await taskList(db, clockOn('2026-11-01'))['lift-limits'](payload);
    expect(await answer(db, '2026-11-01', MOBILE)).toBe('ok');
  });
});

describe('a burst', () => {
  test('is 200 zł within an hour, across imports, and by default alerts staff alone', async () => {
    const db = await operator();
    await configure(db, { staffEmail: 'noc@example.com' });
    const spreadOut = ['01:00:00', '02:00:01'].map((time) => talk(`2026-10-05 ${time}`, 500, { from: '583000002' }));
    await post(db, '2026-10-05', talk('2026-10-05 01:00:00', 500), ...spreadOut);
    expect(await alerts(db)).toEqual([]);

    await post(db, '2026-10-05', talk('2026-10-05 02:00:00', 500));
    await post(db, '2026-10-05', talk('2026-10-05 02:10:00', 900));
    expect(await alerts(db)).toEqual([['burst', '246.00', 'notified']]);
    expect(await db.restriction.count()).toBe(0);
    expect(await db.mail.findMany()).toMatchObject([{ to: 'noc@example.com', text: expect.stringContaining('U1') }]);
  });

  test('blocks by a setting, follows the contract’s own amount, and alerts anew after review', async () => {
    const db = await operator();
    await configure(db, { burst: 'block', burstAmount: null });
    await setLimits(db, '2026-10-01', { burstAmount: '20' });
    await post(
      db,
      '2026-10-20',
      talk('2026-10-05 01:00:00', 100),
      talk('2026-10-20 01:00:00', 900, { from: '583000002' }),
    );
    expect(await alerts(db)).toEqual([]);

    await post(db, '2026-10-20', talk('2026-10-20 01:00:00', 100));
    expect(await answer(db, '2026-10-20', MOBILE)).toBe('outgoing_blocked');
    expect(await db.mail.findMany()).toMatchObject([{ subscriberId: 1 }]);
    await reviewAlert(db, contextOn('2026-10-20'), 1);
    expect(await refusalCode(reviewAlert(db, contextOn('2026-10-20'), 1))).toBe('alert-reviewed');

    await post(db, '2026-10-20', talk('2026-10-20 01:05:00', 10));
    expect(await alerts(db)).toHaveLength(1);
    await post(db, '2026-10-20', talk('2026-10-20 01:10:00', 80));
    expect((await alerts(db)).at(-1)).toEqual(['burst', '22.14', 'blocked']);
    expect(await db.restriction.count()).toBe(1);
  });

  test('the address for alerts is one address', async () => {
    const db = await operator();
    const settings = { ...(await limitSettings.get(db)), burstAmount: null, staffEmail: 'a@example.com\nBcc: b@x.pl' };
    expect(await refusalCode(setLimitSettings(db, contextOn('2026-10-01'), settings))).toBe('invalid-email');
  });
});
