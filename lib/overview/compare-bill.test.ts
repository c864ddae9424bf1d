import { expect, test } from 'vitest';
import { sum, toAmount } from '@/lib/money/money';
import { addCalls, bill, operatorWith } from '@/test/operator';
import { compareBill, listDearestCalls } from './compare-bill';

// On this list a call to PREMIUM costs 8.12 net, and a minute to MOBILE 0.20 net.
const [PREMIUM, MOBILE] = ['700912345', '501234567'];
const talk = (day, minutes) => [`${day} 10:00:00`, MOBILE, minutes * 60];

const changesOf = ({ items }) =>
  items
    .filter(({ difference }) => !difference.isZero())
    .map(({ contract, name, difference }) => [contract, name.en, toAmount(difference)]);

test('a bill is set against the middle one of three, by kind of call, with its dearest calls', async () => {
  const imported = { subscriber: 'A1', start: '2026-07-01', billed_until: '2026-07-31' };
  const db = await operatorWith({ plan: 'sekundowy', ...imported }, { plan: 'siptrunk-biz', ...imported });
  await addCalls(db, talk('2026-07-10', 5), talk('2026-08-10', 10), talk('2026-09-10', 300));
  await addCalls(db, talk('2026-10-10', 20), talk('2026-10-11', 50), ['2026-10-12 10:00:00', PREMIUM, 30]);
  const invoices = [];
  for (const month of ['2026-08', '2026-09', '2026-10', '2026-11']) invoices.push(...(await bill(db, month)));
  const [first, middle, , last] = invoices;

  expect((await compareBill(db, first)).usual).toBeNull();
  const compared = await compareBill(db, last);
  expect(compared.usual.number).toBe(middle.number);
  expect(changesOf(compared)).toEqual([
    ['U1', 'Calls: Polish mobile', '12.00'],
    ['U1', 'Calls: Premium-rate', '8.12'],
  ]);
  expect(compared.items.map(({ name }) => name.en)).toContain('Subscription SIPTrunk Biz');
  expect(compared.items[0]).toMatchObject({ now: { calls: { count: 2 } }, usual: { calls: { count: 1 } } });
  expect((await listDearestCalls(db, last)).map(({ price }) => toAmount(price.value))).toEqual([
    '10.00',
    '8.12',
    '4.00',
  ]);

  await addCalls(db, talk('2026-10-20', 1));
  const [next] = await bill(db, '2026-12');
  const { items } = await compareBill(db, next);
  expect(items[0].name.pl).toMatch(/^Dopłata: Połączenia: październik 2026/);
  expect(toAmount(sum(items.flatMap(({ now }) => now?.net ?? [])))).toBe(next.net);
});
