import { beforeAll, expect, test } from 'vitest';
import { clockOn } from '@/lib/calendar/clock';
import { importCalls } from '@/lib/call-imports/import-calls';
import { importContracts } from '@/lib/contract-imports/import-contracts';
import { findContracts } from '@/lib/contracts/find-contracts';
import { fileInMemory } from '@/lib/files/input-file';
import { freshDatabase, type TestDatabase } from '@/test/database';
import { findMonthUsage } from './find-month-usage';
import { type CallFilters, listCalls } from './list-calls';

const CONTRACTS = `subscriber,name,kind,nip,street,postcode,city,contract,plan,term,start,end,numbers,addons
A1,Próba,business,9997429252,ul. Próbna 1,80-001,Gdańsk,U1,siptrunk-biz,12,2026-10-01,2027-12-31,583000100,minutes-pl-500`;
const CALLS = `id,start,from,to,seconds
1,2026-10-31T23:59:00+01:00,583000100,225550101,60
2,2026-11-01T00:00:00+01:00,583000100,225550102,120
3,2026-11-02T10:00:00+01:00,583000999,225550103,30
`;

let db: TestDatabase;
beforeAll(async () => {
  const context = { actor: { name: 'Test' }, clock: clockOn('2026-11-05') };
  db = await freshDatabase();
  await importContracts(db, context, fileInMemory('contracts.csv', CONTRACTS));
  await importCalls(db, context, fileInMemory('calls.csv', CALLS));
});

test.each<[Partial<CallFilters>, number[]]>([
  [{}, [4, 3, 2]],
  [{ importId: 1 }, [2, 3, 4]],
  [{ until: '2026-10-31' }, [2]],
  [{ from: '2026-11-01', until: '2026-11-01' }, [3]],
  [{ subscriberId: 1 }, [3, 2]],
  [{ subscriberId: 2 }, []],
  [{ status: 'unrated' }, [4]],
  [{ number: '+48 22 555-01-02' }, [3]],
  [{ number: '09 99' }, [4]],
  [{ number: '22_55' }, []],
])('calls filtered by %j are those on lines %j', async (filters, lines) => {
  const { rows } = await listCalls(db, { ...filters, page: 1 });
  expect(rows.map(({ line }) => line)).toEqual(lines);
});

test('a month shows its own use of a bundle', async () => {
  expect((await findMonthUsage(db, 1, '2026-11')).bundles).toMatchObject([{ size: 500 * 60, used: 120 }]);
  expect(await findMonthUsage(db, 1, '2026-12')).toMatchObject({ bundles: [{ used: 0 }], totals: [] });
});

test.each([
  ['2026-09-30', 'upcoming', false],
  ['2027-09-30', 'active', false],
  ['2027-10-01', 'active', true],
  ['2028-01-01', 'ended', true],
])('on %s the contract is %s, and still shows its number', async (today, state, isOver) => {
  expect(await findContracts(db, today, {})).toMatchObject([
    { state, term: { end: '2027-09-30', isOver }, numbers: ['583000100'] },
  ]);
});
