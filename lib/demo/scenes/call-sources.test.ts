import { expect, test } from 'vitest';
import { contextOn, operatorWith } from '@/test/operator';
import { callSources } from './call-sources';

test("the customer's own table is undone once, and then charged to its contract", async () => {
  const db = await operatorWith({ plan: 'sekundowy' });
  const contracts = [{ contract: 'U1', kind: 'business', billed_until: '2026-10-31', numbers: ['583000001'] }];
  for (const event of callSources({ today: '2026-11-01', contracts })) await event.run(db, contextOn(event.on));
  expect(await db.callImport.findMany({ orderBy: { id: 'asc' } })).toMatchObject([
    { undoStatus: 'done', undoneCalls: 3 },
    { imported: 3, unrated: 0, skipped: 2, rejected: 0 },
  ]);
});
