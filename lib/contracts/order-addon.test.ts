import { expect, test } from 'vitest';
import { loadHistory } from '@/lib/contract-history/load-histories';
import { billedLines, refusalOf, U1 } from '@/test/contracts';
import { addCalls, bill, contextOn, operatorWith } from '@/test/operator';
import { endAddon, withdrawAddon } from './end-addon';
import { orderAddon } from './order-addon';
import { orderableAddons } from './orderable-addons';

const HOME = { kind: 'consumer', plan: 'szafirowy-30', access: 'analog' };
const RUNNING = { start: '2026-01-01', billed_until: '2026-09-30' };

test('users are added in mid-month, and some of them given up', async () => {
  const db = await operatorWith({ plan: 'callex-biuro', term: 24, ...RUNNING });
  await bill(db, '2026-10');
  await orderAddon(db, contextOn('2026-10-17'), U1, { addonId: 'user', quantity: 5 });
  expect(await billedLines(db, '2026-11')).toEqual([
    ['Użytkownik × 5 (15/30 miesiąca)', '30.00'],
    ['Abonament Call-eX Cloud Biuro', '220.00'],
    ['Użytkownik × 5', '60.00'],
  ]);

  const giveUp = (quantity) => endAddon(db, contextOn('2026-11-10'), U1, { orderId: 1, quantity, on: '2026-11-15' });
  expect(await refusalOf(giveUp(6))).toMatchObject({ code: 'quantity-invalid', field: 'quantity' });
  await giveUp(2);
  expect(await billedLines(db, '2026-12')).toEqual([
    ['Użytkownik × 5: było 60,00 zł, powinno być 48,00 zł', '-12.00'],
    ['Abonament Call-eX Cloud Biuro', '220.00'],
    ['Użytkownik × 3', '36.00'],
  ]);
});

test('what is left of an order is not activated again, and cannot be withdrawn as if it were new', async () => {
  const db = await operatorWith({ plan: 'biznes-500', ...RUNNING });
  await orderAddon(db, contextOn('2026-10-01'), U1, { addonId: 'voicemail-email', quantity: 3 });
  expect(await billedLines(db, '2026-10')).toContainEqual(['Aktywacja: Poczta głosowa na e-mail', '9.00']);
  await endAddon(db, contextOn('2026-10-10'), U1, { orderId: 1, quantity: 1, on: '2026-10-31' });
  expect((await refusalOf(withdrawAddon(db, contextOn('2026-10-10'), U1, 2))).code).toBe('addon-running');
  expect(await billedLines(db, '2026-11')).toEqual([
    ['Abonament Biznes 500', '89.00'],
    ['Poczta głosowa na e-mail × 2', '6.00'],
  ]);
});

test('a whole-month pack starts on the next 1st, and ends with the month in which its notice runs out', async () => {
  const db = await operatorWith({ ...HOME, ...RUNNING });
  await bill(db, '2026-10');
  const pack = ['Pakiet 20 minut na komórki', '6.10'];
  const ordered = await orderAddon(db, contextOn('2026-10-10'), U1, { addonId: 'minutes-mobile-20' });
  expect(ordered.addons).toMatchObject([{ from: '2026-11-01' }]);
  expect(await billedLines(db, '2026-11')).toContainEqual(pack);

  await addCalls(db, ['2026-11-03T10:00:00+01:00', '601000111', 600]);
  const ended = await endAddon(db, contextOn('2026-11-05'), U1, { orderId: 1, on: '2026-11-05' });
  expect(ended.addons).toMatchObject([{ until: '2026-12-31' }]);
  expect(await billedLines(db, '2026-12')).toEqual([['Abonament Szafirowy 30', '35.45'], pack]);
  expect(await billedLines(db, '2027-01')).toEqual([['Abonament Szafirowy 30', '35.45']]);
});

test('an order is withdrawn for nothing until its first day is over', async () => {
  const db = await operatorWith({ ...HOME, ...RUNNING });
  await orderAddon(db, contextOn('2026-10-10'), U1, { addonId: 'minutes-mobile-20' });
  expect((await refusalOf(withdrawAddon(db, contextOn('2026-11-02'), U1, 1))).code).toBe('addon-running');
  await withdrawAddon(db, contextOn('2026-10-12'), U1, 1);
  expect((await billedLines(db, '2026-11')).map(([, net]) => net)).toEqual(['35.45', '35.45']);
});

test('no-limit is sold from five users, paid for each, and never with agents', async () => {
  const db = await operatorWith({ plan: 'callex-cloud', addons: 'user*4', ...RUNNING });
  const context = contextOn('2026-10-01');
  const order = (addonId, quantity = 1) => orderAddon(db, context, U1, { addonId, quantity });
  expect((await refusalOf(order('no-limit'))).text.en).toBe(
    'Unlimited calls in Poland is sold, and paid for, from 5 × User.',
  );
  await order('consultant', 2);
  await order('no-limit');
  expect((await refusalOf(order('agent'))).code).toBe('addon-excluded');
  expect((await refusalOf(endAddon(db, context, U1, { orderId: 1, quantity: 2, on: '2026-10-31' }))).code).toBe(
    'addon-minimum',
  );
  expect(await billedLines(db, '2026-10')).toContainEqual(['Rozmowy w Polsce bez limitu × 6', '234.00']);
});

test('a second of what cannot be had twice is neither offered nor sold', async () => {
  const db = await operatorWith({ plan: 'callex-biuro' }, HOME);
  const context = contextOn('2026-10-05');
  await orderAddon(db, context, U1, { addonId: 'text-to-speech', from: '2026-12-01' });
  const offeredTo = async (id) =>
    orderableAddons(await loadHistory(db, { id }), '2026-10-05').map(({ addon }) => addon.id);
  const offered = await offeredTo(1);
  expect(['user', 'recordings-ftp', 'call-recorder', 'text-to-speech'].filter((id) => offered.includes(id))).toEqual([
    'user',
    'recordings-ftp',
  ]);
  expect(await offeredTo(2)).not.toContain('nt-lease');
  for (const addonId of ['call-recorder', 'text-to-speech']) {
    expect((await refusalOf(orderAddon(db, context, U1, { addonId }))).code).toBe('addon-max');
  }
});

test('nothing is ordered outside the contract, on a stale page, or ended on another contract', async () => {
  const db = await operatorWith({ ...HOME, end: '2026-10-31' }, { plan: 'sekundowy', addons: 'clip' });
  const context = contextOn('2026-10-05');
  const refused = async (target, request) => (await refusalOf(orderAddon(db, context, target, request))).code;
  expect(await refused(U1, { addonId: 'clip', from: '2026-09-30' })).toBe('before-start');
  expect(await refused(U1, { addonId: 'minutes-mobile-20' })).toBe('after-end');
  await orderAddon(db, context, { ...U1, revision: 1 }, { addonId: 'clip' });
  expect(await refused({ ...U1, revision: 1 }, { addonId: 'clir' })).toBe('contract-changed');
  expect((await refusalOf(endAddon(db, context, U1, { orderId: 1, on: '2026-10-10' }))).code).toBe('entry-unknown');
});
