import { expect, test } from 'vitest';
import { quoteTermination } from '@/lib/charges/termination-quote';
import { money, toAmount } from '@/lib/money/money';
import { bookHandPayment } from '@/lib/payments/book-hand-payment';
import { signAnnex } from '@/lib/signing/sign-annex';
import { billedLines, refusalOf, signOn, U1 } from '@/test/contracts';
import { bill, contextOn, operatorWith } from '@/test/operator';
import { endEnergyContract, recordEnergyContract } from './energy-contract';

const LINE = { kind: 'consumer', access: 'analog' };
const ENERGY = { reference: 'E/7', guaranteedFrom: '2026-10-01' };
const netsOf = async (db, month) => (await billedLines(db, month)).map(([, net]) => net);

test('the package lowers the fee, and its early end switches the fee and the termination rate from that day', async () => {
  const db = await operatorWith();
  const order = { ...LINE, planId: 'szafirowy-70', termMonths: 24, energy: ENERGY };
  const { history, summary } = await signOn(db, '2026-10-01', order);
  expect(history.guarantees).toMatchObject([{ from: '2026-10-01', until: '2029-09-30' }]);
  expect(summary.quote.relief).toMatchObject({ amount: '213.60', basis: 'gross' });
  expect(await netsOf(db, '2026-10')).toEqual(['29.59']);

  const ended = await endEnergyContract(db, contextOn('2026-10-25'), U1, { guaranteeId: 1, on: '2026-11-16' });
  // 22 whole months are left on either day.
  const charges = ['2026-11-15', '2026-11-16'].map((day) => toAmount(quoteTermination(ended, day).amount));
  expect(charges).toEqual(['195.80', '118.80']);
  expect(await netsOf(db, '2026-11')).toEqual(['14.80', '16.22']);
  expect(await netsOf(db, '2026-12')).toEqual(['32.44']);
});

test('inside the package a plan changes only to a dearer one; outside it, to any', async () => {
  const db = await operatorWith({ ...LINE, plan: 'szafirowy-70', term: 24, energy_until: '2029-09-30' });
  await bill(db, '2026-10');
  const change = (planId, from) =>
    signAnnex(db, contextOn('2026-10-10'), U1, { ...LINE, planId, termMonths: 'keep', from });
  expect((await refusalOf(change('szafirowy-30', '2026-11-01'))).text.en).toMatch(
    /^Inside Energia Łączy a plan may change only to a dearer one/,
  );
  const elsewhere = { planId: 'siptrunk-biz', termMonths: 24, from: '2026-11-01' };
  expect((await refusalOf(signAnnex(db, contextOn('2026-10-10'), U1, elsewhere))).code).toBe('dearer-only');
  await change('szafirowy-100', '2026-11-01');
  expect(await billedLines(db, '2026-11')).toEqual([['Abonament Szafirowy 100', '32.85']]);

  await endEnergyContract(db, contextOn('2026-10-10'), U1, { guaranteeId: 1, on: '2026-12-01' });
  await change('szafirowy-30', '2026-12-01');
  expect(await billedLines(db, '2026-12')).toEqual([['Abonament Szafirowy 30', '29.59']]);
});

test('it needs a list with a package and a running fixed term, and is recorded once', async () => {
  const db = await operatorWith(
    { ...LINE, plan: 'szafirowy-30', term: 12 },
    { ...LINE, plan: 'szafirowy-30' },
    { plan: 'sekundowy' },
  );
  const record = (contractId, guaranteedFrom = '2026-11-01') =>
    recordEnergyContract(db, contextOn('2026-10-20'), { contractId }, { ...ENERGY, guaranteedFrom });
  expect((await refusalOf(record(3))).code).toBe('package-not-offered');
  expect((await refusalOf(record(2))).code).toBe('package-needs-term');
  expect((await refusalOf(record(1, '2027-10-01'))).code).toBe('package-needs-term');
  await record(1);
  expect((await refusalOf(record(1))).code).toBe('guarantee-overlaps');
  expect((await netsOf(db, '2026-11')).slice(0, 2)).toEqual(['33.33', '31.38']);
});

test('arrears at signing bar the package for that term, even once they are paid', async () => {
  const db = await operatorWith({ kind: 'consumer', plan: 'sekundowy' });
  await bill(db, '2026-10');
  const order = { ...LINE, subscriberId: 1, planId: 'szafirowy-30', termMonths: 12 };
  const refusal = await refusalOf(signOn(db, '2026-10-20', { ...order, energy: ENERGY }));
  expect(refusal.text.en).toMatch(/no arrears at signing; on 2026-10-20 this one had 7\.38.zł overdue/);

  const target = { contractId: (await signOn(db, '2026-10-20', order)).history.id };
  await bookHandPayment(db, contextOn('2026-10-22'), { subscriberId: 1, amount: money('7.38'), paidOn: '2026-10-22' });
  const record = () => recordEnergyContract(db, contextOn('2026-10-26'), target, ENERGY);
  expect((await refusalOf(record())).code).toBe('arrears-at-signing');

  await signAnnex(db, contextOn('2026-10-23'), target, { ...order, termMonths: 24, from: '2026-11-01' });
  expect((await record()).guarantees).toMatchObject([{ from: '2026-11-01', until: '2029-09-30' }]);
  expect(await netsOf(db, '2026-11')).toEqual(['6.00', '13.33', '28.37']);

  const renewal = signAnnex(db, contextOn('2026-11-25'), target, { ...order, termMonths: 24, from: '2026-12-01' });
  expect((await refusalOf(renewal)).code).toBe('arrears-at-signing');
});
