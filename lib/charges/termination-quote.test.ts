import { expect, test } from 'vitest';
import { money, toAmount } from '@/lib/money/money';
import { contract } from '@/test/history';
import { quoteTermination } from './termination-quote';

function quote(history, on) {
  const { amount, byList, cap, applied, basis } = quoteTermination(history, on);
  return { amount: toAmount(amount), byList: toAmount(byList), cap: cap && toAmount(cap), applied, basis };
}

test('the relief left is capped at the fees left', () => {
  expect(quote(contract('siptrunk-biz', { start: '2026-04-13', termMonths: 24 }), '2026-12-13')).toEqual({
    amount: '2224.00',
    byList: '2685.96',
    cap: '2224.00',
    applied: 'cap',
    basis: 'net',
  });
});

test('a contract signed before the cap came into force has none', () => {
  const signedOn = (start) => quote(contract('siptrunk-biz', { start, termMonths: 24 }), '2025-11-08');
  expect(signedOn('2024-11-09')).toMatchObject({ amount: '2020.00', cap: null });
  expect(signedOn('2024-11-10')).toMatchObject({ amount: '1672.63', applied: 'cap' });
});

test('the cap holds a flat charge too', () => {
  const history = contract('biznes-500', { start: '2026-01-01', termMonths: 12 });
  expect(['2026-12-27', '2026-12-29', '2026-12-31'].map((on) => quote(history, on).amount)).toEqual([
    '10.00',
    '5.93',
    '0.00',
  ]);
});

test('the variant in force on the last day sets the amount for each whole month left', () => {
  const history = contract('szafirowy-30', {
    kind: 'consumer',
    start: '2026-01-01',
    termMonths: 24,
    access: 'isdn',
    energyUntil: '2026-06-30',
  });
  expect(['2026-06-30', '2026-07-01'].map((on) => quote(history, on))).toMatchObject([
    { amount: '156.60', basis: 'gross' },
    { amount: '122.40', basis: 'gross' },
  ]);
});

test('an item added later counts only for its own part of the term', () => {
  const added = { addonId: 'user', quantity: 1, from: '2026-10-20', quotedMonthly: null };
  const history = contract(
    'callex-cloud',
    { start: '2026-01-01', termMonths: 12, addons: { user: 2 } },
    { addons: [added] },
  );
  // 12 × 5,00 × (2 + 73/365) + 300,00 = 432,00, of which 61 days of 365 are left.
  expect(quote(history, '2026-10-31').byList).toBe('72.20');
});

test('an annex starts a new relief, without that of activation', () => {
  const annex = { signed: '2026-07-01', from: '2026-07-01', termMonths: 12 };
  const history = contract('callex-biuro', { start: '2025-01-01', termMonths: 24 }, { agreements: [annex] });
  // 12 × 30,00 × 181 / 365
  expect(quote(history, '2026-12-31').amount).toBe('178.52');
});

test('an annex that keeps the term keeps the relief of activation', () => {
  const annex = { from: '2026-07-01', planId: 'callex-biuro' };
  const history = contract('callex-cloud', { start: '2026-01-01', termMonths: 12 }, { agreements: [annex] });
  // (12 × 30,00 + 300,00) × 61 / 365
  expect(quote(history, '2026-10-31').byList).toBe('110.30');
});

test('a consumer who leaves before service starts owes only for a device', () => {
  const row = { kind: 'consumer', signed: '2026-01-01', start: '2026-02-01', termMonths: 12 };
  const device = {
    serviceId: 'device',
    date: '2026-01-01',
    quantity: money('1'),
    quotedPrice: money('1'),
    regularPrice: money('366'),
  };
  expect(quote(contract('callex-biuro', row), '2026-01-10').amount).toBe('0.00');
  expect(quote(contract('callex-biuro', row, { purchases: [device] }), '2026-01-10').amount).toBe('355.00');
  expect(quote(contract('callex-biuro', { ...row, kind: 'business' }), '2026-01-10').amount).toBe('641.92');
});
