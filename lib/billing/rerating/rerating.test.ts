import { expect, test } from 'vitest';
import { listParkedGroups } from '@/lib/calls/parked/parked-groups';
import { loadHistory } from '@/lib/contract-history/load-histories';
import { money } from '@/lib/money/money';
import { storeTariffVersion } from '@/lib/tariffs/tariff-versions';
import { addCalls, bill, contextOn, operatorWith } from '@/test/operator';
import { findRerating, listMendedVersions } from './list-reratings';
import { proposeRate } from './propose-rate';
import { proposeRerating } from './propose-rerating';
import { applyRerating, performRerating, repeatRerating } from './run-rerating';

const context = contextOn('2026-11-05');
const MOVED = { start: '2025-01-01', billed_until: '2026-10-31' };
const TRUNK = { plan: 'siptrunk-biz', ...MOVED };
const SMALL = { plan: 'sekundowy', ...MOVED };
const since = '2026-10';
const RATE = { price: money('0.50'), chargedBy: 'started-minute', source: 'Załącznik 2' };

const differencesOf = async (db, id) =>
  (await findRerating(db, id)).differences.rows.map(({ subscriberId, net, corrected }) => [
    subscriberId,
    net,
    corrected,
  ]);

async function storeMended(db, mend) {
  const tariff = structuredClone((await loadHistory(db, { id: 1 })).agreements[0].tariff);
  mend(tariff);
  return storeTariffVersion(db, tariff);
}

function halveCallPrices({ rates }) {
  for (const price of rates.flatMap(({ prices }) => prices)) price.net = money(price.net).div(2).toFixed(3);
}

test('unchanged input gives no difference', async () => {
  const db = await operatorWith(SMALL, { plan: 'biznes-500', ...MOVED });
  await addCalls(
    db,
    ['2026-10-10 12:00:00', '585550101', 600],
    ['2026-10-11 12:00:00', '585550101', 31_000, { from: '583000002' }],
  );
  await bill(db, '2026-11');
  const id = await proposeRerating(db, context, { since, contracts: ['U1', 'U2'] });
  expect(await findRerating(db, id)).toMatchObject({
    status: 'done',
    contracts: 2,
    changedCalls: 0,
    differences: { rows: [] },
  });
  await expect(proposeRerating(db, context, { since, contracts: ['U1', 'U7'] })).rejects.toThrow(
    'There is no contract U7',
  );
  await expect(proposeRerating(db, context, { since })).rejects.toThrow('Choose a price list');
});

test('a new rate is only rehearsed until it is applied, and then moves every contract of the version', async () => {
  const db = await operatorWith(TRUNK, TRUNK, SMALL);
  await addCalls(
    db,
    ['2026-10-10 12:00:00', '+4930123456', 61],
    ['2026-09-11 12:00:00', '+4915123456789', 5],
    ['2026-10-12 12:00:00', '+4989123456', 5],
  );
  await bill(db, '2026-11');
  const [{ key: group, tariffVersionId }] = await listParkedGroups(db);
  const versions = await db.tariffVersion.count();

  const id = await proposeRate(db, context, { group, ...RATE });
  const rival = await proposeRate(db, context, { group, ...RATE, price: money('9') });
  expect(await differencesOf(db, id)).toEqual([[1, '1.63', '0.00']]);
  expect((await findRerating(db, id)).title.en).toMatch(/Germany, fixed, 0.50\szł gross a started minute$/);
  expect([await db.tariffVersion.count(), await db.call.count({ where: { status: 'unrated' } })]).toEqual([
    versions,
    3,
  ]);

  await applyRerating(db, context, { id });
  expect(await listParkedGroups(db)).toEqual([]);
  expect(await db.agreement.count({ where: { tariffVersionId } })).toBe(0);
  expect(await listMendedVersions(db)).toMatchObject([
    { id: tariffVersionId, serial: 1, contracts: 0 },
    { serial: 2, contracts: 2 },
  ]);
  await expect(applyRerating(db, context, { id })).rejects.toThrow('not waiting');
  await applyRerating(db, context, { id: rival });
  expect(await findRerating(db, rival)).toMatchObject({
    status: 'failed',
    failure: { en: expect.stringContaining('meanwhile') },
  });
  expect(await db.tariffVersion.count()).toBe(versions + 1);
  expect(await bill(db, '2026-11', '2026-11-06')).toMatchObject([{ subscriberId: 1, net: '1.63' }]);
});

test("a new rate is held to the list's own checks", async () => {
  const db = await operatorWith({ plan: 'szafirowy-30', kind: 'consumer', access: 'analog' });
  await addCalls(db, ['2026-10-10 12:00:00', '+211977123456', 61]);
  const [{ key: group }] = await listParkedGroups(db);
  await expect(proposeRate(db, context, { group, ...RATE, chargedBy: 'second' })).rejects.toThrow(
    'fraction of a grosz',
  );
});

test('a mended version shows its overcharge first, which the next run corrects', async () => {
  const db = await operatorWith(SMALL, SMALL);
  await addCalls(
    db,
    ['2026-10-10 12:00:00', '585550101', 600],
    ['2026-10-10 13:00:00', '585550101', 60, { from: '583000002' }],
  );
  await bill(db, '2026-11');
  await addCalls(db, ['2026-11-02 12:00:00', '585550101', 200]);
  const moveToVersionId = await storeMended(db, halveCallPrices);
  const id = await proposeRerating(db, context, { since, contracts: ['U1'], moveToVersionId });
  expect(await differencesOf(db, id)).toEqual([[1, '-0.40', '-0.30']]);

  await addCalls(db, ['2026-11-03 12:00:00', '585550101', 200]);
  await applyRerating(db, context, { id });
  expect((await findRerating(db, id)).failure.en).toContain('no longer those that were shown');
  expect(await db.agreement.count({ where: { tariffVersionId: moveToVersionId } })).toBe(0);

  await applyRerating(db, context, { id: await repeatRerating(db, context, { id }) });
  expect(await bill(db, '2026-11', '2026-11-06')).toMatchObject([
    { kind: 'correction', subscriberId: 1, net: '-0.30' },
  ]);
});

test('refuses a list of another date, and a version that a contract does not fit', async () => {
  const db = await operatorWith(SMALL);
  const newer = await storeMended(db, (tariff) => (tariff.validFrom = '2026-01-01'));
  await expect(proposeRerating(db, context, { since, moveToVersionId: newer })).rejects.toThrow('that this one mends');
  const unfit = await storeMended(db, (tariff) => (tariff.terms = [12]));
  const id = await proposeRerating(db, context, { since, moveToVersionId: unfit });
  expect((await findRerating(db, id)).failure.en).toMatch(/^U1: .*offers only these terms/);
});

test('many contracts are a job, and a mended fee counts in the difference', async () => {
  const db = await operatorWith(...Array.from({ length: 51 }, () => SMALL));
  const moveToVersionId = await storeMended(db, ({ plans }) => (plans[0].monthly[0].net = '7.00'));
  const id = await proposeRerating(db, context, { since, tariffId: 'transnet-sekundowy-2013', moveToVersionId });
  expect((await findRerating(db, id)).status).toBe('queued');
  await performRerating(db, context, id);
  const { net, differences } = await findRerating(db, id);
  expect([net.toFixed(2), differences.total]).toEqual(['102.00', 51]);
});
