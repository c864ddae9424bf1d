import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { rerate } from '@/lib/billing/rerating/rerate';
import { rehearse } from '@/lib/db/client';
import { fileInMemory } from '@/lib/files/input-file';
import { appendChunk, createStoredFile } from '@/lib/files/stored-file';
import { addCalls, contextOn, operatorWith } from '@/test/operator';
import { findNetwork } from './find-network';
import { importNetworks } from './import-networks';
import { findNetworkImport } from './list-network-imports';
import { loadNetworks } from './load-networks';
import { networkOfName } from './operator-names';
import { listOperators, setOperatorNetwork } from './operators';
import { parseRange } from './parse-range';
import { queueNetworkImport, runNetworkImport } from './queue-network-import';

const context = contextOn('2026-11-05');
const UKE = 'Strefa (AB);Zakres (number);Operator (nazwa);Operator (ID);Strefa (nazwa);Data modyfikacji';
const load = (tx, kind, lines, replaces) =>
  importNetworks(tx, context, fileInMemory('t.csv', lines.join('\r\n')), { kind, replaces });
const addRanges = (tx, ...rows) => load(tx, 'ranges', ['zakres;operator', ...rows]);
const addPorted = (tx, ...rows) => load(tx, 'ported', ['numer;operator;data', ...rows]);
const found = async (tx, number, day = '2026-10-10') => {
  const result = await findNetwork(tx, number, day);
  return result && `${result.network} ${result.source}`;
};

let db;
const story = (name, run) => test(name, () => rehearse(db, run));
beforeAll(async () => {
  db = await operatorWith({ plan: 'sekundowy' }, { plan: 'sekundowy', numbers: '601000002' });
});

test.each([
  ['121(0,3-5)', ['1210', '1213', '1214', '1215']],
  ['45(7–8)', ['457', '458']],
  ['20(7,8)9', ['2079', '2089']],
  ['+48 583 xxx xxx', ['583']],
  ['48601', ['48601']],
  ['583000000-583001099', ['583000', '5830010']],
  ['48583000001', ['583000001']],
])('the range %s is %j', (written, prefixes) => expect(parseRange(written)).toEqual(prefixes));

test.each(['5', '058', '583(5-2)', '583(12)', '583(', '583000009-583000001', '5(0-9)(0-9)(0-9)(0-9)', '5,83E+08', ''])(
  '"%s" is no range',
  (written) => expect(parseRange(written)).toHaveProperty('code'),
);

test('the prefixes of a span cover its numbers and no others', () => {
  const number = fc.integer({ min: 583_000_000, max: 583_030_000 });
  const holds = (one, other, tried) => {
    const [first, last] = [Math.min(one, other), Math.max(one, other)];
    const matching = parseRange(String(first), String(last)).filter((prefix) => String(tried).startsWith(prefix));
    expect(matching).toHaveLength(tried >= first && tried <= last ? 1 : 0);
  };
  fc.assert(fc.property(number, number, number, holds), { seed: 7, numRuns: 500 });
});

test.each([
  ['Orange Polska S.A.', 'orange'],
  ['POLKOMTEL Sp. z o. o. (d. Inna Sieć)', 'plus'],
  ['T-MOBILE POLSKA Spółka Akcyjna', 't-mobile'],
  ['P4 Sp. z o.o.', 'play'],
  ['Cyfrowy POLSAT S.A.', 'polsat'],
  ['t-mobile', 't-mobile'],
  ['Kabel Plus Sp. z o.o.', null],
  ['Playground S.A.', null],
  ['own', null],
])('%s is the network %s', (name, network) => expect(networkOfName(name)).toBe(network));

story("the regulator's table is read, with its reserves skipped and its unknown operators told", async (tx) => {
  const table = [
    UKE,
    '58;583(0,2-3);Orange Polska S.A.;1;GDAŃSK;2020-04-30 12:15',
    '58;58325;Kabel Plus Sp. z o.o.;7001;GDAŃSK;2020-04-30 12:15',
    '58;5839;Rezerwa Prezesa UKE;99990;GDAŃSK;2020-04-30 12:15',
    '58;583(3,4);P4 Sp. z o.o.;92;GDAŃSK;2020-04-30 12:15',
    '58;300;P4 Sp. z o.o.;92;GDAŃSK;2020-04-30 12:15',
  ];
  const report = await load(tx, 'ranges', table);
  expect(report).toMatchObject({ rows: 5, imported: 2, skipped: 1, rejected: 2, duplicates: 0, warnings: [] });
  expect(report.unknownOperators).toEqual([{ name: 'Kabel Plus Sp. z o.o.', rows: 1 }]);
  expect(report.rejectedRows.map(({ line, causes }) => `${line} ${causes[0].text.en}`)).toEqual([
    '5 Line 2 gives these numbers to another operator.',
    '6 "300" does not start with its area code (58).',
  ]);
  const numbers = ['583200000', '583250000', '583400000', '583900000'];
  const lookUpAll = async () => {
    const networks = [];
    for (const number of numbers) networks.push(await found(tx, number));
    return networks;
  };
  expect(await lookUpAll()).toEqual(['orange range', 'other range', null, null]);
  expect(await load(tx, 'ranges', table)).toMatchObject({ imported: 0, duplicates: 2 });

  const [{ id }] = (await listOperators(tx, { page: 1, search: 'kabel' })).rows;
  await setOperatorNetwork(tx, context, { id, network: 'play' });
  expect(await found(tx, '583250000')).toBe('play range');
  expect((await load(tx, 'ranges', table)).unknownOperators).toEqual([]);
});

story('a whole table replaces the ranges of its own areas only, and the portings that it lacks', async (tx) => {
  await addRanges(tx, '5830;P4', '5831;P4', '5832;P4', '2260;P4');
  expect(await addRanges(tx, '5832;Rezerwa techniczna')).toMatchObject({ removed: 1 });
  expect(await load(tx, 'ranges', ['zakres;operator', '5831;Orange'], true)).toMatchObject({ imported: 1, removed: 1 });
  expect((await tx.allottedRange.findMany({ orderBy: { prefix: 'asc' } })).map(({ prefix }) => prefix)).toEqual([
    '2260',
    '5831',
  ]);
  await addPorted(tx, '601000001;P4;2026-10-01', '601000003;P4;2026-10-01');
  expect(await load(tx, 'ported', ['numer;operator;data'], true)).toMatchObject({ removed: 0 });
  const whole = ['numer;operator;data', '601000003;P4;2026-10-01'];
  expect(await load(tx, 'ported', whole, true)).toMatchObject({ imported: 0, duplicates: 1, removed: 1 });
  expect([await found(tx, '601000001'), await found(tx, '601000003')]).toEqual(['plus built-in', 'play ported']);
});

story(
  'own numbers come first, then the latest porting by that day, then ranges, then the built-in table',
  async (tx) => {
    await addRanges(tx, '6010;Cyfrowy Polsat S.A.');
    await addPorted(tx, '601000001;Orange;2026-10-20', '601000001;P4;2026-10-10', '601000002;P4;2026-01-01');
    expect(await found(tx, '601000002')).toBe('own own');
    expect(await found(tx, '601000002', '2026-09-30')).toBe('play ported');
    expect(await found(tx, '601000001', '2026-10-09')).toBe('polsat range');
    expect(await found(tx, '601000001', '2026-10-10')).toBe('play ported');
    expect(await found(tx, '601000001', '2026-10-20')).toBe('orange ported');
    expect(await found(tx, '601100000')).toBe('plus built-in');
  },
);

story(
  'a call takes the network of its day, unless its record names one, and keeps it until it is re-rated',
  async (tx) => {
    const charges = async () =>
      (await tx.call.findMany({ orderBy: { answeredAt: 'asc' } })).map(({ charge }) => charge);
    await addPorted(tx, '601000001;P4;2026-10-10');
    await addCalls(
      tx,
      ['2026-10-09 23:59:59', '601000001', 60],
      ['2026-10-10 00:00:00', '601000001', 60],
      ['2026-10-11 12:00:00', '601000001', 60, { network: 'centernet' }],
      ['2026-10-12 12:00:00', '601000003', 60],
    );
    expect(await charges()).toEqual([20, 35, 25, 20]);

    await addPorted(tx, '601000001;Orange;2026-10-10', '601000003;P4;2026-10-01');
    // An earlier call has the whole month rated afresh.
    await addCalls(tx, ['2026-10-02 12:00:00', '601000003', 60]);
    expect(await charges()).toEqual([35, 20, 35, 25, 20]);

    await rerate(tx, context, { pl: 'Sieci', en: 'Networks' }, { contractIds: [1], since: '2026-10', move: null });
    expect(await charges()).toEqual([35, 20, 20, 25, 35]);
  },
);

test('with empty tables, no number is even looked at', async () => {
  const untouchable = { [Symbol.iterator]: () => expect.unreachable() };
  const lookUp = await (await loadNetworks(db)).lookUp(untouchable);
  expect(lookUp('601000001', '2026-10-10')).toBeNull();
});

test('an upload is imported once by its job, and one of the wrong kind fails with the cause', async () => {
  const run = async (kind) => {
    const fileId = await createStoredFile(db, 'zakresy.csv');
    await appendChunk(db, fileId, 0, Buffer.from('zakres;operator\n5830;P4\n'));
    const id = await queueNetworkImport(db, context, { kind, fileId });
    await runNetworkImport(db, context, id);
    await runNetworkImport(db, context, id);
    return findNetworkImport(db, id);
  };
  expect(await run('ported')).toMatchObject({
    status: 'failed',
    failure: { en: expect.stringContaining('ported numbers') },
  });
  expect(await run('ranges')).toMatchObject({ status: 'done', report: { imported: 1 } });
  expect(await db.storedFile.count()).toBe(0);
});
