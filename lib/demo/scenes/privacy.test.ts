import { expect, test } from 'vitest';
import { previewRetention } from '@/lib/privacy/retention/apply-retention';
import { retentionSettings } from '@/lib/privacy/retention/settings';
import { contextOn, operatorWith } from '@/test/operator';
import { privacy } from './privacy';

test('the default periods would remove two months and one subscriber of the demo', async () => {
  const db = await operatorWith({ plan: 'sekundowy' });
  const today = '2026-12-20';
  for (const { on, run } of privacy({ today, months: ['2026-09'], contracts: [{ subscriber: 'A1' }] })) {
    await run(db, contextOn(on));
  }
  expect(await previewRetention(db, today, await retentionSettings.get(db))).toMatchObject({
    months: [
      { month: '2019-03', calls: 3, holds: [] },
      { month: '2019-04', calls: 2, holds: [] },
    ],
    subscribers: [{ ref: 'B0001', holds: [] }],
  });
});
