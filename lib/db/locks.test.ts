import { beforeAll, expect, test } from 'vitest';
import { previewChange } from '@/lib/billing/preview-change';
import { importCalls } from '@/lib/call-imports/import-calls';
import { orderAddon } from '@/lib/contracts/order-addon';
import { addCalls, callsCsv, contextOn, operatorWith } from '@/test/operator';
import { isBusy } from './busy';
import { inTransaction, rehearse } from './client';
import { impatiently, lock } from './locks';

const context = contextOn('2026-10-20');
let db;
beforeAll(async () => {
  db = await operatorWith({ plan: 'sekundowy' }, { plan: 'sekundowy' });
  await addCalls(db, ['2026-10-10 12:00:00', '601000000', 60]);
});

const order = (contractId) => (tx) =>
  orderAddon(tx, context, { contractId }, { addonId: 'virtual-fax', quantity: 1, from: '2026-10-20' });
const preview = (contractId) => previewChange(db, context, contractId, order(contractId));
const costOf = ({ difference, nextBill, omitsCalls }) => [
  difference.net.toFixed(2),
  nextBill.after.toFixed(2),
  omitsCalls,
];

let imports = 0;

/** An import of the first contract's calls stays uncommitted until `meanwhile` ends, so whatever waits for it hangs. */
function duringImport(meanwhile) {
  return inTransaction(db, async (tx) => {
    await importCalls(tx, context, callsCsv([`2026-10-1${++imports} 12:00:00`, '601000000', 60]));
    return meanwhile();
  });
}

test('a preview does not wait for an import, and says when it left that import’s calls alone', async () => {
  const [first, second] = [costOf(await preview(1)), costOf(await preview(2))];
  expect(Number(first[0])).toBeGreaterThan(0);
  expect(first[2]).toBe(false);
  await duringImport(async () => {
    expect(costOf(await preview(1))).toEqual([first[0], first[1], true]);
    expect(costOf(await preview(2))).toEqual(second);
  });
});

test('calls that an import commits during a preview do not pass for the cost of the change', async () => {
  const [cost] = costOf(await preview(1));
  let [commit, imported] = [];
  const hasImported = new Promise((resolve) => (imported = resolve));
  const importing = duringImport(() => new Promise((resolve) => imported((commit = resolve))));
  await hasImported;
  const during = await previewChange(db, context, 1, async (tx) => {
    commit();
    await importing;
    return order(1)(tx);
  });
  expect(costOf(during)[0]).toBe(cost);
});

test('a rehearsal that needs a row of the import is refused as busy', async () => {
  const touch = (tx) => tx.usageMonth.deleteMany();
  const error = await duringImport(() =>
    rehearse(db, (tx) => lock(tx, 'rating').then(() => touch(tx))).catch((e) => e),
  );
  expect(isBusy(error)).toBe(true);
});

test('a change from a page says what it waits for, and any other waits', async () => {
  let patient;
  await duringImport(async () => {
    patient = order(2)(db);
    await expect(impatiently(() => order(1)(db))).rejects.toThrow('Waiting for an import');
  });
  await patient;
  expect(await db.addonOrder.findMany()).toMatchObject([{ contractId: 2 }]);
});
