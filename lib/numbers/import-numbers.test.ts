import { beforeAll, expect, test } from 'vitest';
import { importContracts } from '@/lib/contract-imports/import-contracts';
import { rehearse } from '@/lib/db/client';
import { fileInMemory } from '@/lib/files/input-file';
import { refusalOf } from '@/test/contracts';
import { contextOn, contractsCsv, operatorWith } from '@/test/operator';
import { importNumbers } from './import-numbers';
import { findStock } from './inventory';
import { listRanges } from './ranges';
import { reserveNumbers } from './reserve-numbers';

const TODAY = '2026-11-05';
const context = contextOn(TODAY);
const add = (tx, ...rows) =>
  importNumbers(tx, context, fileInMemory('n.csv', ['number,last,class,note', ...rows].join('\n')));
const stockOf = async (tx, ...numbers) =>
  (await findStock(tx, TODAY, numbers)).map((each) => `${each.class} ${each.state}`);

let db;
const story = (name, run) => test(name, () => rehearse(db, run));
beforeAll(async () => {
  db = await operatorWith({ plan: 'sekundowy' }, { plan: 'sekundowy', end: '2026-10-15' });
});

story('ranges and single numbers join the inventory, the narrower row giving the class', async (tx) => {
  const rows = ['583000007,,gold,', '583000000,583000099,standard,Gdańsk', '583000050,583000059,ddi,', '801000000,,,'];
  expect(await add(tx, ...rows)).toMatchObject({ rows: 4, imported: 101, duplicates: 0, rejected: [] });
  expect(await stockOf(tx, '583000001', '583000002', '583000007', '583000008', '583000050', '801000000')).toEqual([
    ...['standard assigned', 'standard quarantine', 'gold free', 'standard free', 'ddi free', '801 free'],
  ]);
  expect(await listRanges(tx, TODAY)).toMatchObject([
    { first: '583000000', last: '583000099', note: 'Gdańsk', size: 100 },
    { first: '801000000', size: 1 },
  ]);
  expect(await add(tx, ...rows)).toMatchObject({ imported: 0, duplicates: 101, reclassified: 0 });
  expect(await add(tx, '583000007,,,', '583000008,,silver,')).toMatchObject({ duplicates: 2, reclassified: 1 });
  expect(await stockOf(tx, '583000007', '583000008')).toEqual(['gold free', 'silver free']);
});

story('a row that cannot be right costs only itself', async (tx) => {
  const { imported, rejected } = await add(
    tx,
    ...[
      '584000001,,gold,',
      '584000001,,silver,',
      '584000009,584000005,,',
      '601000000,,gold,',
      '112,,,',
      '584000000,584999999,,',
    ],
  );
  expect(imported).toBe(1);
  expect(rejected.map(({ line, causes }) => `${line} ${causes[0].code}`)).toEqual([
    ...['3 class-differs', '4 range-size', '5 class-mismatch', '6 not-a-number', '7 range-size'],
  ]);
});

story('a file of too many numbers is refused', async (tx) => {
  const rows = Array.from({ length: 11 }, (_, index) => `584${10 + index}0000,584${10 + index}9999,,`);
  expect(await refusalOf(add(tx, ...rows))).toMatchObject({ code: 'file-too-large' });
});

const contractOf = (subscriber, numbers, rest) =>
  contractsCsv({
    plan: 'callex-cloud',
    subscriber,
    contract: `${subscriber}-${numbers}`,
    start: '2026-11-01',
    numbers,
    ...rest,
  });

story('an imported contract cannot take a number that is reserved for another subscriber', async (tx) => {
  await add(tx, '584000001,584000002,gold,');
  await reserveNumbers(tx, context, { number: '584000001', count: 2, subscriber: 'A1', until: '2026-11-10' });
  expect(await refusalOf(importContracts(tx, context, contractOf('A3', '584000001')))).toMatchObject({
    code: 'number-reserved',
    place: 'contracts.csv:2',
    field: 'numbers',
  });
  await importContracts(tx, context, contractOf('A1', '584000001'));
  await importContracts(tx, contextOn('2026-11-11'), contractOf('A3', '584000002'));
  expect(await stockOf(tx, '584000001', '584000002')).toEqual(['gold assigned', 'gold assigned']);
  expect(await tx.inventoryNumber.count({ where: { reservedForId: { not: null } } })).toBe(0);
});

story('a number in quarantine is imported with a warning, unless it goes to its last holder', async (tx) => {
  const warningsOf = async (file) => {
    const { contracts, warnings } = await rehearse(tx, () => importContracts(tx, context, file));
    expect(contracts).toBe(1);
    return warnings.map(({ en }) => en);
  };
  expect(await warningsOf(contractOf('A3', '583000002'))).toEqual([expect.stringMatching(/csv:2.*quarantine/)]);
  expect(await warningsOf(contractOf('A3', '583000002', { start: '2027-05-01' }))).toEqual([]);
  expect(await warningsOf(contractOf('A2', '583000002'))).toEqual([]);
});
