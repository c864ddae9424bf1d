import { expect, test } from 'vitest';
import { findNetwork } from '@/lib/networks/find-network';
import { freshDatabase } from '@/test/database';
import { contextOn } from '@/test/operator';
import { networks } from './networks';

test('the demo has ranges, a number ported twice, a rejected row and imported numbers', async () => {
  const db = await freshDatabase();
  const reports = [];
  for (const { on, run } of networks({ today: '2027-01-01', months: ['2026-10'] }))
    reports.push(await run(db, contextOn(on)));
  expect(reports).toMatchObject([{ imported: 4, skipped: 1 }, { imported: 3, rejected: 1 }, { imported: 50 }]);
  expect(await findNetwork(db, '601000111', '2027-01-01')).toMatchObject({ network: 't-mobile', source: 'ported' });
});
