import { expect, test } from 'vitest';
import { loadHistory } from '@/lib/contract-history/load-histories';
import { endAddon, withdrawAddon } from '@/lib/contracts/end-addon';
import { findPremiumSettings, setPremiumChoice } from '@/lib/portal/premium';
import { signAnnex } from '@/lib/signing/sign-annex';
import { authorizeCall } from '@/lib/switch/authorize-call';
import { blockListCsv, listBlocks } from '@/lib/switch/block-list';
import { billedLines, refusalOf, U1 } from '@/test/contracts';
import { addCalls, contextOn, operatorWith } from '@/test/operator';
import { barDestinations } from './bar-destinations';
import { imposeRestriction } from './impose-restriction';

const MOVED = { start: '2025-01-01', billed_until: '2026-10-31' };
const bar = (db, on, choice, target = U1) => barDestinations(db, contextOn(on), target, choice);
const answer = async (db, on, to) => (await authorizeCall(db, on, { from: '583000001', to })).reason;

test('chosen numbers are barred at the switch for as long as their add-on is paid for', async () => {
  const db = await operatorWith({ ...MOVED, plan: 'biznes-500' });
  const choice = { numbers: '+48 601 234 567; 0801', abroad: true, from: '2026-11-16' };
  await bar(db, '2026-11-01', choice, { ...U1, revision: 1 });
  const { addons } = await bar(db, '2026-11-01', { numbers: '118', from: '2026-11-20' });
  expect(addons).toMatchObject([{ addonId: 'call-barring', from: '2026-11-16' }]);
  expect((await billedLines(db, '2026-11')).map(([, net]) => net)).toEqual(['89.00', '1.50']);

  for (const to of ['48601234567', '801400300', '004930123456', '00493012345678901234', '118913']) {
    const answers = [await answer(db, '2026-11-15', to), await answer(db, '2026-11-20', to)];
    expect([to, ...answers]).toEqual([to, 'ok', 'destination_barred']);
  }
  expect(await answer(db, '2026-11-20', '+48601234568')).toBe('ok');
  expect(blockListCsv(await listBlocks(db, '2026-11-20'))).toContain('U1,destination_barred,00 601234567 801 118\n');

  await addCalls(db, ['2026-11-15 10:00:00', '601234567', 60], ['2026-11-16 10:00:00', '601234567', 60]);
  expect(await db.call.findMany({ orderBy: { answeredAt: 'asc' } })).toMatchObject([
    { charge: 77, barredBy: null },
    { charge: 77, barredBy: 'destination_barred' },
  ]);

  const ended = await endAddon(db, contextOn('2026-11-17'), U1, { orderId: addons[0].id, on: '2026-11-18' });
  expect(ended.restrictions).toMatchObject([{ from: '2026-11-16', until: '2026-11-18' }]);
  expect(await answer(db, '2026-11-19', '601234567')).toBe('ok');
});

test('a bar is refused whole, and goes with a withdrawn add-on or a move to a list without one', async () => {
  const db = await operatorWith({ ...MOVED, plan: 'biznes-500' });
  const codeOf = async (choice, target) => (await refusalOf(bar(db, '2026-11-02', choice, target))).code;
  expect(await codeOf({ numbers: ' , ' })).toBe('nothing-chosen');
  expect(await codeOf({ numbers: '801, 601234567 602345678' })).toBe('not-a-prefix');
  expect(await codeOf({ numbers: '997' })).toBe('emergency-number');
  expect(await codeOf({ mobile: true }, { ...U1, revision: 7 })).toBe('contract-changed');
  expect(await db.addonOrder.count()).toBe(0);

  const { addons } = await bar(db, '2026-11-02', { mobile: true, numbers: '9' });
  expect(await answer(db, '2026-11-02', '881234567')).toBe('destination_barred');
  expect(await answer(db, '2026-11-02', '997')).toBe('emergency');
  expect(await codeOf({ mobile: true })).toBe('restricted-already');
  expect((await withdrawAddon(db, contextOn('2026-11-02'), U1, addons[0].id)).restrictions).toEqual([]);

  await bar(db, '2026-11-02', { mobile: true });
  await signAnnex(db, contextOn('2026-11-03'), U1, { planId: 'sekundowy', termMonths: null, from: '2026-12-01' });
  expect((await loadHistory(db, { id: 1 })).restrictions).toMatchObject([{ until: '2026-11-30' }]);
  expect(await codeOf({ abroad: true, from: '2026-12-01' })).toBe('barring-not-offered');
});

test('the add-on for premium-rate numbers bars them, until the subscriber turns it off', async () => {
  const home = { plan: 'szafirowy-30', kind: 'consumer', access: 'analog', addons: 'premium-barring' };
  const db = await operatorWith({ ...MOVED, ...home });
  const [day, own] = ['2026-11-02', { ...U1, subscriberId: 1 }];
  await imposeRestriction(db, contextOn(day), U1, { kind: 'default_bar_lifted', cause: 'request' });
  const answers = () => Promise.all(['704912345', '207112345', '202122'].map((to) => answer(db, day, to)));
  expect(await answers()).toEqual(['premium_barred', 'premium_barred', 'ok']);
  expect(await listBlocks(db, day)).toMatchObject([{ reason: 'premium_barred' }]);

  const settings = await findPremiumSettings(db, day, own);
  expect(settings.isBarred).toBe(true);
  await setPremiumChoice(db, contextOn(day), { ...own, ...settings, isBarred: false });
  expect(await answers()).toEqual(['ok', 'ok', 'ok']);
});
