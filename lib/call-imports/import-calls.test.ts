import fc from 'fast-check';
import { expect, test } from 'vitest';
import { explainStoredCall } from '@/lib/calls/explain-stored-call';
import { listCalls } from '@/lib/calls/list-calls';
import { loadUsage } from '@/lib/calls/load-usage';
import { rerateCalls } from '@/lib/calls/rerate-calls';
import { importContracts } from '@/lib/contract-imports/import-contracts';
import { inTransaction, rehearse } from '@/lib/db/client';
import { masterFile } from '@/lib/demo/calls-file';
import { fileInMemory } from '@/lib/files/input-file';
import { appendChunk, createStoredFile } from '@/lib/files/stored-file';
import { fromGrosze, sum } from '@/lib/money/money';
import { rateCalls } from '@/lib/rating/rate-calls';
import { addCalls, callsCsv, contextOn, contractsCsv, operatorWith } from '@/test/operator';
import { at, call, shippedTerms } from '@/test/rating';
import { addUpImports, importCalls } from './import-calls';
import { queueCallImport, runQueuedImport } from './queue-import';

const context = contextOn('2026-11-01');
const HOME = { plan: 'szafirowy-30', kind: 'consumer', access: 'analog' };
const stored = (db) => db.call.findMany({ orderBy: [{ answeredAt: 'asc' }, { sourceId: 'asc' }] });
const pricesIn = async (db) => (await stored(db)).map(({ charge, reason }) => charge ?? reason);

test('an overlapping file adds nothing twice, though ids repeat', async () => {
  const db = await operatorWith({ plan: 'sekundowy' });
  const [first, second, third] = ['01', '02', '03'].map((day) => [
    `2026-10-${day} 12:00:00`,
    '601000000',
    60,
    { id: '1' },
  ]);
  expect(await addCalls(db, first, second, first)).toMatchObject({ rows: 3, imported: 2, duplicates: 1 });
  const { importId, ...counts } = await addCalls(db, first, second, third);
  expect(counts).toMatchObject({ rows: 3, imported: 1, duplicates: 2 });
  expect(await db.importRow.findMany({ where: { importId } })).toMatchObject([
    { outcome: 'duplicate', line: 2, lastLine: 3 },
  ]);
  expect(await pricesIn(db)).toEqual([20, 20, 20]);
});

test('a bad row is kept with its line and cause, and costs no other', async () => {
  const db = await operatorWith({ plan: 'sekundowy' });
  const odd = { id: 'tab\there \\N "quoted"' };
  const report = await addCalls(
    db,
    ['2026-10-01 12:00:00', '601000000', 60, odd],
    ['2026-10-32 12:00:00', '601000000', 60],
  );
  expect(report).toMatchObject({ rows: 2, imported: 1, rejected: 1 });
  expect(await db.importRow.findMany()).toMatchObject([
    { line: 3, field: 'start', raw: expect.stringContaining('2026-10-32') },
  ]);
  expect((await stored(db))[0].sourceId).toMatch(/^tab\shere \\N "quoted"$/);
});

test('a late file still uses the bundle in order of answer', async () => {
  const db = await operatorWith(HOME);
  await addCalls(db, ['2026-10-07 12:00:00', '223000000', 600]);
  expect(await pricesIn(db)).toEqual([0]);
  await addCalls(db, ['2026-10-06 23:00:00', '583000200', 25 * 60]);
  expect(await pricesIn(db)).toEqual([0, 150]);
  for (const each of await stored(db)) {
    const { lines } = await explainStoredCall(db, each);
    expect(sum(lines.flatMap(({ amount }) => amount ?? []))).toEqual(fromGrosze(each.charge));
  }
});

test('however calls are split into files, they cost what the pure rating says', async () => {
  const db = await operatorWith({ ...HOME, addons: 'minutes-mobile-20' });
  const record = fc.record({
    day: fc.nat(3),
    to: fc.constantFrom('223000000', '601000000'),
    seconds: fc.nat(900),
    file: fc.nat(2),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(record, { minLength: 6, maxLength: 20 }), (records) =>
      rehearse(db, async (tx) => {
        const all = records.map((each, index) => ({
          ...each,
          id: `c${index}`,
          time: `${['2026-10-29', '2026-10-30', '2026-10-31', '2026-11-01'][each.day]} 12:00:00`,
        }));
        for (const file of new Set(all.map((each) => each.file))) {
          await addCalls(
            tx,
            ...all.filter((each) => each.file === file).map(({ time, to, seconds, id }) => [time, to, seconds, { id }]),
          );
        }
        const ratings = rateCalls(
          shippedTerms('szafirowy-30', ['minutes-mobile-20']),
          all.map(({ to, seconds, time, id }) => call(to, seconds, { time, id })),
        );
        const expected = Object.fromEntries(all.map(({ id }, index) => [id, ratings[index].charge]));
        expect(Object.fromEntries((await stored(tx)).map(({ sourceId, charge }) => [sourceId, charge]))).toEqual(
          expected,
        );
        const totals = (await loadUsage(tx, {})).flatMap(({ summary }) => summary.totals);
        expect(totals.reduce((total, { grosze }) => total + grosze, 0)).toBe(
          ratings.reduce((total, { charge }) => total + charge, 0),
        );
        expect(await rerateCalls(tx, [1], '2026-10-01')).toBe(0);
      }),
    ),
    { seed: 7, numRuns: 20 },
  );
}, 120_000);

test("a month's sums carry across the batches of a large file", async () => {
  const db = await operatorWith({ plan: 'biznes-500' });
  const calls = Array.from({ length: 12_000 }, (_, index) => [
    new Date(at('2026-10-05 00:00:00') + index * 60_000).toISOString(),
    '223000000',
    60,
  ]);
  await importCalls(db, context, callsCsv(...calls.reverse()));
  const [{ summary }] = await loadUsage(db, {});
  expect(summary.totals).toMatchObject([{ count: 12_000, grosze: 11_500 * 9 }]);
}, 120_000);

test('a large shuffled file, and a late one after it, leave nothing that rating afresh would change', async () => {
  const plans = [HOME, { plan: 'siptrunk-biz' }, { plan: 'biznes-500', start: '2026-10-20' }];
  const db = await operatorWith(plans[0]);
  // The others fall in a second group of contracts.
  await db.$executeRaw`SELECT setval(pg_get_serial_sequence('"Contract"', 'id'), 700)`;
  const others = plans.slice(1).map((plan, index) => ({
    ...plan,
    subscriber: `B${index}`,
    contract: `V${index}`,
    numbers: `58300000${index + 2}`,
  }));
  await importContracts(db, context, contractsCsv(...others));
  const calls = Array.from({ length: 8_000 }, (_, index) => [
    new Date(at('2026-10-15 00:00:00') + ((index * 7919) % 8_000) * 240_000).toISOString(),
    ['223000000', '583000002', '601000000'][index % 3],
    index % 400,
    { from: `58300000${(index % 4) + 1}` },
  ]);
  const reports = [await addCalls(db, ...calls.slice(1_000)), await addCalls(db, ...calls.slice(0, 2_000))];
  expect(reports).toMatchObject([{ imported: 7_000 }, { imported: 1_000, duplicates: 1_000 }]);
  expect(reports[0].unrated + reports[1].unrated).toBe(await db.call.count({ where: { status: 'unrated' } }));

  const sums = async () =>
    (await db.usageMonth.findMany({ orderBy: [{ contractId: 'asc' }, { month: 'asc' }] })).map((usage) => ({
      ...usage,
      summary: { ...usage.summary, totals: new Set(usage.summary.totals) },
    }));
  const imported = await sums();
  expect(imported).toHaveLength(6);
  expect(await inTransaction(db, (tx) => rerateCalls(tx, [1, 701, 702], '2026-10-01'))).toBe(0);
  expect(await sums()).toEqual(imported);
});

test('a call goes to whoever held the number that day, and is parked until someone does', async () => {
  const db = await operatorWith({ plan: 'sekundowy', end: '2026-10-10' });
  const report = await addCalls(
    db,
    ['2026-10-10T21:59:59Z', '601000000', 60],
    ['2026-10-10T22:00:00Z', '601000000', 60],
  );
  expect(report).toMatchObject({ imported: 2, unrated: 1 });
  expect(await pricesIn(db)).toEqual([20, 'unknown-number']);
  await importContracts(
    db,
    context,
    contractsCsv({ subscriber: 'A2', contract: 'U2', plan: 'siptrunk-biz', start: '2026-10-11' }),
  );
  expect(await pricesIn(db)).toEqual([20, 15]);

  await inTransaction(db, async (tx) => {
    await tx.numberHolding.deleteMany({ where: { contractId: 1 } });
    expect(await rerateCalls(tx, [1], '2026-10-01')).toBe(1);
  });
  expect(await pricesIn(db)).toEqual(['unknown-number', 15]);
  expect((await loadUsage(db, {})).map(({ contractId }) => contractId)).toEqual([2]);
});

test("the record's network comes first, then the operator's own numbers", async () => {
  const db = await operatorWith({ plan: 'siptrunk-biz' }, { plan: 'sekundowy' });
  await addCalls(
    db,
    ['2026-10-01 12:00:00', '583000002', 60],
    ['2026-10-02 12:00:00', '583000002', 60, { network: 'other' }],
    ['2026-10-03 12:00:00', '583000003', 60],
  );
  expect(await pricesIn(db)).toEqual([0, 11, 7]);
});

test("a message goes to its sender ID's holder, or by its number when the name is shared", async () => {
  const db = await operatorWith({ plan: 'callex-cloud' }, { plan: 'callex-cloud' });
  await db.senderId.create({ data: { contractId: 2, name: 'Piekarnia', from: new Date('2026-10-01') } });
  const sms = (day, sender) => [`2026-10-0${day} 12:00:00`, '601000000', 0, { type: 'sms', parts: 2, sender }];
  await addCalls(db, sms(1, 'PIEKARNIA'), sms(2, 'Biuro'));
  expect(await stored(db)).toMatchObject([
    { contractId: 2, charge: 20, basis: 'net' },
    { contractId: 1, charge: 20 },
  ]);
});

test('a call made despite a bar is priced and flagged', async () => {
  const db = await operatorWith(HOME);
  await addCalls(db, ['2026-10-01 12:00:00', '700212345', 60]);
  expect(await stored(db)).toMatchObject([{ charge: 125, barredBy: 'barred_by_default' }]);
});

test("a switch's file adds nothing when read again in another zone, and strangers' calls are skipped", async () => {
  const db = await operatorWith({ plan: 'sekundowy' });
  const answeredAt = at('2026-10-31 23:30:00');
  const lines = masterFile([
    { answeredAt, from: '583000001', to: '601000000', quantity: 60 },
    { answeredAt, from: '601000000', to: '583000001', quantity: 60 },
  ]);
  const file = fileInMemory('Master.csv', [...lines].join(''));
  expect(await importCalls(db, context, file)).toMatchObject({ rows: 2, imported: 1, skipped: 1 });
  expect(await importCalls(db, context, file, { timezone: 'UTC' })).toMatchObject({ imported: 0, duplicates: 1 });
});

test('files of one command take no more locks each, and count the calls that end up unrated', async () => {
  const db = await operatorWith({ plan: 'callex-cloud', addons: 'minutes-eu-200' });
  await inTransaction(db, async (tx) => {
    const [reports, locks] = [[], []];
    for (const day of [20, 15, 10]) {
      reports.push(await addCalls(tx, [`2026-10-${day} 12:00:00`, '+4930123456', 12_000]));
      locks.push(
        await tx.$queryRaw`SELECT count(*) FROM pg_locks WHERE pid = pg_backend_pid() AND mode = 'AccessExclusiveLock'`,
      );
    }
    expect(locks[2]).toEqual(locks[1]);
    expect(await addUpImports(tx, reports)).toMatchObject({ imported: 3, unrated: 2 });
  });
});

test('the list starts with the newest call, whether or not it has a contract', async () => {
  const db = await operatorWith({ plan: 'sekundowy' });
  const days = async () => (await listCalls(db, { page: 1 })).rows.map(({ answeredAt }) => answeredAt.getUTCDate());
  await addCalls(db, ['2026-10-05 12:00:00', '601000000', 60], ['2026-11-07 12:00:00', '601000000', 0]);
  await addCalls(db, ['2026-11-06 12:00:00', '601000000', 60]);
  expect(await days()).toEqual([7, 6, 5]);
  await addCalls(db, ['2026-11-08 12:00:00', '601000000', 60, { from: '583999999' }]);
  expect(await days()).toEqual([8, 7, 6, 5]);
});

test('two imports of one file at once store it once', async () => {
  const db = await operatorWith({ plan: 'sekundowy' });
  const reports = await Promise.all([1, 2].map(() => addCalls(db, ['2026-10-01 12:00:00', '601000000', 60])));
  expect(reports.map(({ imported }) => imported).sort()).toEqual([0, 1]);
});

test('an upload is imported once by its job, and one that is no calls file says so', async () => {
  const db = await operatorWith({ plan: 'sekundowy' });
  const upload = async (content) => {
    const fileId = await createStoredFile(db, 'upload.csv');
    await appendChunk(db, fileId, 0, Buffer.from(content));
    const id = await queueCallImport(db, context, { fileId });
    for (let tries = 0; tries < 2; tries++) await runQueuedImport(db, context.clock, id);
    return db.callImport.findUnique({ where: { id } });
  };
  expect(await upload('id,start,from,to,seconds\n1,2026-10-01 12:00:00,583000001,601000000,60\n')).toMatchObject({
    status: 'done',
    imported: 1,
  });
  expect(await upload('a,b\n1,2\n')).toMatchObject({
    status: 'failed',
    failure: { en: expect.stringContaining('not recognised') },
  });
  expect(await db.storedFile.count()).toBe(0);
});
