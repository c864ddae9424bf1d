import { describe, expect, test } from 'vitest';
import { previewChange } from '@/lib/billing/preview-change';
import { loadHistory } from '@/lib/contract-history/load-histories';
import { inTransaction } from '@/lib/db/client';
import { money } from '@/lib/money/money';
import { AREA_NAMES } from '@/lib/numbering/area-names';
import { AREA_CODES } from '@/lib/numbering/numbering-plan';
import { grantSenderId, requestSenderId } from '@/lib/sender-ids/sender-id-steps';
import { addCalls, bill, contextOn as on, operatorWith } from '@/test/operator';
import { refusalCode } from '@/test/refusals';
import { addHoldings } from './add-holdings';
import { assignNumber } from './assign-number';
import { cancelPorting } from './cancel-porting';
import { classifyNumbers } from './classify-numbers';
import { endHoldings } from './end-holdings';
import { findStock } from './inventory';
import { liftQuarantine } from './lift-quarantine';
import { listContractNumbers } from './list-contract-numbers';
import { listFreeNumbers } from './list-free-numbers';
import { countNumbers, findNumber, listNumbers, listReservations } from './list-numbers';
import { numberSettings } from './number-settings';
import { portIn } from './port-in';
import { portOut } from './port-out';
import { addRange, listRanges, removeRange } from './ranges';
import { releaseNumbers } from './release-numbers';
import { cancelReservation, reserveNumbers } from './reserve-numbers';

const DAY = '2026-11-01';
const [FIRST, SECOND] = [{ contractId: 1 }, { contractId: 2 }];
const CLOUD = { plan: 'callex-cloud' };

async function withRange(...contracts) {
  const db = await operatorWith(...contracts);
  await addRange(db, on(DAY), { first: '58 300 00 00', last: '58 300 00 99' });
  return db;
}

const stateOf = async (db, number, day) => (await findStock(db, day, [number]))[0]?.state;
const assign = (db, target, number, from = DAY, rest = {}) =>
  assignNumber(db, on(from), target, { number, from, ...rest });
const netOf = async (db, work) => (await previewChange(db, on(DAY), 1, work)).difference.net.toFixed(2);

describe('the inventory', () => {
  test('holds imported numbers, which a range takes in as they are', async () => {
    const db = await operatorWith(CLOUD);
    expect(await findNumber(db, DAY, '583000001')).toMatchObject({ state: 'assigned', contractRef: 'U1' });

    const range = await addRange(db, on(DAY), { first: '583000000', last: '583000099' });
    expect(await listRanges(db, DAY)).toMatchObject([{ size: 100, free: 99, inUse: 1 }]);
    expect(Object.fromEntries(await countNumbers(db, DAY))).toEqual({ free: 99, assigned: 1 });
    const found = await listNumbers(db, DAY, { search: '+48 58 300 00 0', state: 'free', rangeId: range.id, page: 1 });
    expect(found.rows).toHaveLength(9);
    expect((await listNumbers(db, DAY, { search: '%', page: 1 })).rows).toEqual([]);

    const adding = (first, last, rest) => refusalCode(addRange(db, on(DAY), { first, last, ...rest }));
    expect(await adding('583000099', '583000199')).toBe('range-overlaps');
    expect(await adding('583000299', '583000200')).toBe('range-size');
    expect(await adding('589999990', '590000009')).toBe('block-leaves-prefix');
    expect(await adding('112', '113')).toBe('invalid-number');
    expect(await adding('583000200', '583000299', { class: '801' })).toBe('class-mismatch');
    expect(await refusalCode(removeRange(db, on(DAY), range.id))).toBe('range-in-use');

    await removeRange(db, on(DAY), (await addRange(db, on(DAY), { first: '221000000', last: '221000009' })).id);
    expect(await db.inventoryNumber.count()).toBe(100);
  });

  test('keeps a reserved number for its subscriber until the reservation lapses', async () => {
    const db = await withRange(CLOUD, CLOUD);
    await reserveNumbers(db, on(DAY), { number: '583000010', count: 4, subscriber: 'A1' });
    await cancelReservation(db, on(DAY), { number: '583000013', subscriberId: 1 });
    expect(await listReservations(db, DAY, 1)).toMatchObject([{ number: '583000010', count: 3, until: '2026-12-01' }]);
    const offeredTo = async (subscriberId) =>
      (await listFreeNumbers(db, DAY, { subscriberId })).map(({ number }) => number);
    expect((await offeredTo(1))[0]).toBe('583000010');
    expect(await offeredTo(2)).not.toContain('583000010');

    expect(await refusalCode(reserveNumbers(db, on(DAY), { number: '583000012', subscriber: 2 }))).toBe(
      'number-reserved',
    );
    expect(await refusalCode(assign(db, SECOND, '583000010', '2026-12-01'))).toBe('number-reserved');
    await assign(db, FIRST, '583000011');
    await assign(db, SECOND, '583000010', '2026-12-02');
    expect((await findStock(db, '2026-12-02', ['583000010', '583000011'])).map((each) => each.contractRef)).toEqual([
      'U2',
      'U1',
    ]);
  });

  test('names every numbering area', () => {
    expect([...AREA_NAMES.keys()]).toEqual([...AREA_CODES]);
  });
});

describe('assigning', () => {
  test("charges the class's fee, and previews it without keeping anything", async () => {
    const db = await withRange(CLOUD);
    await classifyNumbers(db, on(DAY), { number: '583000077', class: 'gold' });
    // November and December at 20,00.
    expect(await netOf(db, (tx) => assign(tx, FIRST, '583000077'))).toBe('40.00');
    expect(await stateOf(db, '583000077', DAY)).toBe('free');
    expect(await refusalCode(assign(db, FIRST, '583000077', DAY, { class: 'standard' }))).toBe('class-fixed');
    expect(await refusalCode(assign(db, FIRST, '583000078', '2026-09-30'))).toBe('before-start');

    expect(await refusalCode(assign(db, FIRST, '+49 30 123456'))).toBe('quote-missing');
    const quotes = { quotedMonthly: money('30'), quotedActivation: money('7') };
    expect(await netOf(db, (tx) => assign(tx, FIRST, '+49 30 123456', DAY, { quotes }))).toBe('67.00');
  });

  test('takes a block whole or not at all, and DDI is charged by the started ten', async () => {
    const line = { plan: 'szafirowy-30', kind: 'consumer' };
    const db = await withRange({ ...line, access: 'isdn' }, { ...line, access: 'analog', numbers: '583000050' });
    expect(await refusalCode(assign(db, FIRST, '583000045', DAY, { count: 10 }))).toBe('number-assigned');
    expect(await stateOf(db, '583000045', DAY)).toBe('free');
    expect(await refusalCode(assign(db, SECOND, '583000060'))).toBe('too-many-numbers');

    const block = { count: 15, class: 'ddi' };
    // Two tens at 9,50 for two months.
    expect(await netOf(db, (tx) => assign(tx, FIRST, '583000010', DAY, block))).toBe('38.00');
    const history = await assign(db, FIRST, '583000010', DAY, block);
    expect((await listContractNumbers(db, DAY, history)).map(({ number, last }) => [number, last])).toEqual([
      ['583000001', '583000001'],
      ['583000010', '583000024'],
    ]);
  });

  test('gives a number to one of two agents who ask at once, and the constraint refuses in plain words', async () => {
    const db = await withRange(CLOUD, CLOUD);
    const attempts = await Promise.allSettled([FIRST, SECOND].map((target) => assign(db, target, '583000020')));
    expect(attempts.flatMap(({ reason }) => reason?.problems[0].code ?? [])).toEqual(['number-assigned']);

    const history = await loadHistory(db, { id: 2 });
    const unchecked = inTransaction(db, (tx) =>
      addHoldings(tx, history, [{ number: '583000001', class: 'standard' }], DAY),
    );
    expect(await refusalCode(unchecked)).toBe('number-assigned');
  });
});

describe('releasing', () => {
  test('starts a quarantine, after which calls go to whoever held the number on their day', async () => {
    const db = await withRange({ plan: 'sekundowy' }, { plan: 'sekundowy' });
    await numberSettings.set(db, on(DAY), { quarantineDays: 60, reservationDays: 30 });
    const number = '583000001';
    await endHoldings(db, on(DAY), FIRST, { number, lastDay: '2026-10-15' });
    const states = ['2026-10-15', '2026-10-16', '2026-12-14', '2026-12-15'].map((day) => stateOf(db, number, day));
    expect(await Promise.all(states)).toEqual(['assigned', 'quarantine', 'quarantine', 'free']);
    expect(await refusalCode(assign(db, SECOND, number))).toBe('number-quarantine');

    const lifting = { number, reason: 'Nikt nie dzwoni' };
    expect(await refusalCode(liftQuarantine(db, on('2026-11-15'), lifting))).toBe('porting-right-runs');
    await liftQuarantine(db, on('2026-11-16'), lifting);
    await addCalls(db, ...['10-15', '10-16', '11-16'].map((day) => [`2026-${day}T12:00:00+01:00`, '225550000', 60]));
    await assign(db, SECOND, number, '2026-11-16');
    const calls = await db.call.findMany({ orderBy: { answeredAt: 'asc' } });
    expect(calls.map(({ contractId }) => contractId)).toEqual([1, null, 2]);

    await endHoldings(db, on('2026-11-20'), SECOND, { number, lastDay: '2026-11-20' });
    expect(await stateOf(db, number, '2026-11-21')).toBe('quarantine');
    await assign(db, SECOND, number, '2026-11-25');
    expect((await findNumber(db, '2026-11-25', number)).holders).toHaveLength(3);
  });

  test('the day before it began undoes an assignment, and a correction returns its fee', async () => {
    const db = await withRange(CLOUD);
    await assign(db, FIRST, '583000030');
    await bill(db, '2026-11');
    const releasing = (lastDay) => endHoldings(db, on('2026-11-03'), FIRST, { number: '583000030', lastDay });
    expect(await refusalCode(releasing('2026-10-20'))).toBe('before-assignment');
    await releasing('2026-10-31');
    expect(await stateOf(db, '583000030', '2026-11-03')).toBe('free');
    expect((await bill(db, '2026-12')).find(({ kind }) => kind === 'correction').net).toBe('-5.00');

    await assign(db, FIRST, '538000030', '2026-12-01');
    await endHoldings(db, on('2026-12-01'), FIRST, { number: '538000030', lastDay: '2026-11-30' });
    expect(await stateOf(db, '538000030', '2026-12-01')).toBeUndefined();
  });

  test("at a contract's end closes what runs, and drops what has not begun", async () => {
    const db = await withRange(CLOUD);
    await assignNumber(db, on(DAY), FIRST, { number: '583000030', from: '2026-12-10' });
    await grantSenderId(db, on(DAY), FIRST, 'Piekarnia');
    await requestSenderId(db, on(DAY), FIRST, 'Cukiernia');
    await inTransaction(db, (tx) => releaseNumbers(tx, on(DAY), 1, '2026-11-30'));

    const { numbers, senderIds } = await loadHistory(db, { id: 1 });
    expect(numbers).toMatchObject([{ number: '583000001', until: '2026-11-30' }]);
    expect(senderIds).toMatchObject([{ name: 'Piekarnia', until: '2026-11-30' }]);
    expect(await db.senderId.findFirst({ where: { name: 'Cukiernia' } })).toMatchObject({ status: 'withdrawn' });
    expect(await stateOf(db, '583000001', '2026-12-01')).toBe('quarantine');
  });
});

describe('porting', () => {
  const porting = (number, portOn, rest) => ({
    number,
    portOn,
    operator: 'Inna Sieć',
    area: number.slice(0, 2),
    ...rest,
  });

  test('in: a number stays in its area and its kind of network, and goes back after quarantine', async () => {
    const db = await withRange(CLOUD, { plan: 'sekundowy' });
    const refused = (target, ...what) => refusalCode(portIn(db, on(DAY), target, porting(...what)));
    expect(await refused(FIRST, '226660000', DAY, { area: '58' })).toBe('area-mismatch');
    expect(await refused(SECOND, '601234567', DAY)).toBe('mobile-to-fixed');
    expect(await refused(FIRST, '+4930123456', DAY)).toBe('foreign-not-portable');
    expect(await refused(FIRST, '583000040', DAY)).toBe('number-free');
    expect(await refused(FIRST, '583000002', DAY)).toBe('number-assigned');

    await portIn(db, on(DAY), FIRST, porting('601234567', '2026-11-10'));
    await cancelPorting(db, on(DAY), FIRST, { number: '601234567' });
    expect(await stateOf(db, '601234567', DAY)).toBeUndefined();

    await portIn(db, on(DAY), FIRST, porting('226660000', '2026-11-10'));
    const { numbers } = await portIn(db, on(DAY), FIRST, { ...porting('226660001', '2026-11-10'), class: 'virtual' });
    expect(numbers.slice(-2)).toMatchObject([{ class: 'standard', from: '2026-11-10' }, { class: 'ported' }]);
    expect(await refusalCode(cancelPorting(db, on('2026-11-18'), FIRST, { number: '226660000' }))).toBe(
      'porting-final',
    );
    await endHoldings(db, on('2026-11-30'), FIRST, { number: '226660000', lastDay: '2026-11-30' });
    expect(await stateOf(db, '226660000', '2027-06-01')).toBe('returned');
    expect(await refusalCode(assign(db, SECOND, '226660000', '2027-06-01'))).toBe('number-returned');
  });

  test('out: the number leaves with no quarantine, can be called off, and can come back', async () => {
    const db = await withRange(CLOUD, CLOUD);
    const number = '583000001';
    const leave = (rest) => portOut(db, on(DAY), FIRST, porting(number, '2026-11-10', rest));
    expect(await refusalCode(leave({ area: '22' }))).toBe('area-mismatch');
    await leave();
    expect(await refusalCode(leave())).toBe('number-ported-out');
    expect((await cancelPorting(db, on(DAY), FIRST, { number })).numbers).toMatchObject([{ until: null }]);

    const history = await leave();
    expect(await listContractNumbers(db, DAY, history)).toMatchObject([
      { until: '2026-11-09', canPortOut: false, port: { direction: 'out', canCancel: true } },
    ]);
    expect(await stateOf(db, number, '2026-11-10')).toBe('ported_out');
    expect(await refusalCode(assign(db, SECOND, number, '2027-11-10'))).toBe('number-ported-out');

    await portIn(db, on('2027-11-10'), SECOND, porting(number, '2027-11-10'));
    await endHoldings(db, on('2027-11-30'), SECOND, { number, lastDay: '2027-11-30' });
    expect(await stateOf(db, number, '2028-06-01')).toBe('free');
  });

  test('out: the right lasts a month after the last day of service', async () => {
    const db = await withRange({ ...CLOUD, end: '2026-10-31' });
    const leave = (day) => portOut(db, on(day), FIRST, porting('583000001', '2026-12-03'));
    expect(await refusalCode(leave('2026-12-01'))).toBe('porting-right-expired');
    expect((await leave('2026-11-30')).numbers).toMatchObject([{ until: '2026-10-31' }]);
    expect(await stateOf(db, '583000001', '2026-12-03')).toBe('ported_out');
  });
});
