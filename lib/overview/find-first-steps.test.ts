import { expect, test } from 'vitest';
import { addCalls, bill, operatorWith } from '@/test/operator';
import { findFirstSteps, nextStep } from './find-first-steps';

test('the first steps lead on, pass what is optional, and end with a second month', async () => {
  const db = await operatorWith({ plan: 'sekundowy' });
  const next = async (seen?) => nextStep(await findFirstSteps(db), seen);
  expect([await next(), await next('calls'), await next('settings')]).toEqual(['calls', 'settings', 'bill']);
  await addCalls(db, ['2026-10-05 10:00:00', '221234567', 60]);
  expect(await next()).toBe('settings');
  await bill(db, '2026-10');
  expect(await next()).toBe('send');
  await bill(db, '2026-11');
  expect(await findFirstSteps(db)).toBeNull();
});
