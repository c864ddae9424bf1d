import { expect, test } from 'vitest';
import { freshDatabase } from '@/test/database';
import { inTransaction } from './client';

test('a transaction that swallowed a failed statement does not pass for committed', async () => {
  const db = await freshDatabase();
  const work = inTransaction(db, async (tx) => {
    await tx.setting.create({ data: { key: 'lost', value: {} } });
    await tx.$executeRaw`SELECT 1 / 0`.catch(() => {});
  });
  await expect(work).rejects.toThrow('rolled back');
  expect(await db.setting.count({ where: { key: 'lost' } })).toBe(0);
});
