import { expect, test } from 'vitest';
import { operatorWith } from '@/test/operator';
import { recentFigure } from './recent-figures';

test("a small operator's figures are always new; a large one's are at most minutes old", async () => {
  const db = await operatorWith({ plan: 'sekundowy' });
  let made = 0;
  const at = (seconds) => recentFigure(db, 'figure', async () => ++made, seconds * 1000);
  expect([await at(0), await at(0)]).toEqual([1, 2]);

  const { id: _, ...subscriber } = await db.subscriber.findFirst({ omit: { searchText: true } });
  await db.subscriber.createMany({
    data: Array.from({ length: 1_000 }, (_, ref) => ({ ...subscriber, ref: `B${ref}` })),
  });
  expect([await at(0), await at(29)]).toEqual([3, 3]);
  expect([await at(31), await at(32)]).toEqual([3, 4]);
  expect(await at(31 + 301)).toBe(5);
});
