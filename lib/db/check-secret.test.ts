import { expect, test, vi } from 'vitest';
import { log } from '@/lib/log/log';
import { freshDatabase } from '@/test/database';
import { checkSecret } from './check-secret';

test('a process says when its secret is not the database’s, until it is told that the secret is new', async () => {
  const db = await freshDatabase();
  const error = vi.spyOn(log, 'error').mockImplementation(() => {});
  async function complains(letter: string, isNew = false) {
    error.mockClear();
    vi.stubEnv('IMPULS_SECRET', letter.repeat(32));
    await checkSecret(db, { isNew });
    return error.mock.calls.some(([message]) => String(message).includes('IMPULS_SECRET differs'));
  }
  expect([await complains('a'), await complains('b'), await complains('a')]).toEqual([false, true, false]);
  expect([await complains('b', true), await complains('b'), await complains('a')]).toEqual([false, false, true]);
  expect(JSON.stringify(await db.setting.findMany())).not.toContain('b'.repeat(32));
});
