import { describe, expect, test } from 'vitest';
import { money } from '@/lib/money/money';
import { shippedTariffOfPlan } from '@/lib/tariffs/tariff-files';
import { contract, feesOf } from '@/test/history';
import { charges } from './charges';

const amounts = (history, month) => feesOf(history, month).map(([, net]) => net);
const moved = { start: '2025-01-01', billedUntil: '2026-09-30' };
const numbers = (count) => Array.from({ length: count }, (_, index) => String(583_000_000 + index));

describe('part months', () => {
  test.each([
    ['2026-10-09', '2026-10', '229.23'],
    ['2026-10-02', '2026-10', '299.00'],
    ['2027-02-01', '2027-02', '299.00'],
    ['2027-02-02', '2027-02', '269.10'],
  ])('a start on %s costs in %s %s', (start, month, fee) => {
    expect(amounts(contract('siptrunk-biz', { start }), month)).toEqual(['299.00', fee]);
  });

  test('a line is quantity × price × days / 30, rounded once', () => {
    const history = contract('siptrunk-biz', { ...moved, end: '2026-10-07', addons: { 'virtual-fax': 5 } });
    expect(amounts(history, '2026-10')).toEqual(['69.77', '23.22']);
    expect(amounts(history, '2026-11')).toEqual([]);
  });

  test('what is added later pays for its own days', () => {
    const history = contract(
      'callex-cloud',
      { ...moved, addons: { user: 5 } },
      { addons: [{ addonId: 'user', quantity: 2, from: '2026-10-17', quotedMonthly: null }] },
    );
    expect(feesOf(history, '2026-10').slice(1)).toEqual([
      ['User × 5', '110.00'],
      ['User × 2 (15/30 of a month)', '22.00'],
    ]);
  });

  test('some lists bill the last month whole, and the first part month with the first full one', () => {
    const history = contract('biznes-500', { start: '2026-10-22', end: '2026-12-03' });
    expect(charges(history, '2026-10').map(({ net, billFrom }) => [net.toFixed(2), billFrom])).toEqual([
      ['99.00', '2026-11'],
      ['29.67', '2026-11'],
    ]);
    expect(amounts(history, '2026-12')).toEqual(['89.00']);
  });

  test('in a move between lists, the whole last month of one does not reach the fees of the other', () => {
    const move = (from, planId, row) => {
      const annex = { planId, tariff: shippedTariffOfPlan(planId), from: '2026-11-16' };
      return amounts(contract(from, { ...moved, ...row }, { agreements: [annex] }), '2026-11');
    };
    // Two numbers are paid for all month; the third is 15/30 × 5,00, as the new plan includes it.
    const threeNumbers = { numbers: numbers(3) };
    expect(move('callex-cloud', 'sekundowy', threeNumbers)).toEqual(['50.00', '3.00', '5.00', '2.00', '2.50']);
    expect(move('biznes-500', 'sekundowy', threeNumbers)).toEqual(['44.50', '3.00', '2.00']);
    expect(move('sekundowy', 'biznes-500', threeNumbers)).toEqual(['3.00', '44.50', '2.00']);
  });

  test('the last month follows the list on which the contract ended, not an annex that never took effect', () => {
    const annex = { planId: 'callex-cloud', tariff: shippedTariffOfPlan('callex-cloud'), from: '2026-11-16' };
    const row = { ...moved, end: '2026-11-10', addons: { 'virtual-fax': 1 } };
    expect(amounts(contract('biznes-500', row, { agreements: [annex] }), '2026-11')).toEqual(['89.00', '3.00']);
  });

  test('a month that another system billed in part costs the rest', () => {
    expect(amounts(contract('siptrunk-biz', { ...moved, billedUntil: '2026-11-10' }), '2026-11')).toEqual(['199.33']);
  });
});

describe('price changes', () => {
  test.each([
    ['2025-10-17', '2026-10', ['100.80', '139.53']],
    ['2026-02-28', '2027-02', ['170.10', '29.90']],
    ['2025-10-31', '2026-10', ['189.00']],
  ])(
    'after a 12-month term signed %s the earlier price takes its days and the later the rest of 30',
    (start, month, fees) => {
      expect(amounts(contract('siptrunk-biz', { start, termMonths: 12 }), month)).toEqual(fees);
    },
  );

  test('package prices hold while both the term and the guarantee run', () => {
    const history = contract('szafirowy-30', {
      start: '2026-01-01',
      termMonths: 12,
      access: 'analog',
      energyUntil: '2026-11-12',
    });
    expect(['2026-10', '2026-11', '2026-12', '2027-01'].map((month) => amounts(history, month))).toEqual([
      ['31.38'],
      ['12.55', '20.00'],
      ['33.33'],
      ['35.45'],
    ]);
  });

  test('a promotion overrides the list for its days', () => {
    const promotion = {
      name: 'Zima',
      item: 'plan',
      net: null,
      percentOff: money('50'),
      from: '2026-10-01',
      until: '2026-10-10',
    };
    expect(amounts(contract('callex-cloud', moved, { promotions: [promotion] }), '2026-10')).toEqual([
      '16.67',
      '66.67',
    ]);
  });

  test.each([
    ['analog', '17.50'],
    ['isdn', '23.17'],
  ])("a suspension at the subscriber's wish on %s costs %s", (access, fee) => {
    const restrictions = [{ kind: 'suspended_by_wish', from: '2026-10-01' }];
    expect(
      amounts(contract('szafirowy-30', { ...moved, access, numbers: numbers(1) }, { restrictions }), '2026-10'),
    ).toEqual([fee]);
  });

  test('a block for arrears leaves the fee running', () => {
    const restrictions = [{ kind: 'suspended', from: '2026-10-01' }];
    expect(amounts(contract('szafirowy-30', { ...moved, access: 'analog' }, { restrictions }), '2026-10')).toEqual([
      '35.45',
    ]);
  });
});

describe('what a contract holds', () => {
  test.each([
    ['callex-biuro', 12, ['280.00', '10.00']],
    ['biznes-500', 16, ['89.00', '3.00']],
    ['sekundowy', 1, ['6.00']],
    ['siptrunk-biz', 30, ['299.00']],
  ])('%s with %i numbers pays for those beyond the plan', (plan, count, fees) => {
    expect(amounts(contract(plan, { ...moved, numbers: numbers(count) }), '2026-10')).toEqual(fees);
  });

  test('a whole-month pack starts on the next 1st and is never prorated', () => {
    const history = contract('szafirowy-30', {
      start: '2026-10-09',
      end: '2026-12-03',
      access: 'analog',
      addons: { 'minutes-mobile-20': 1 },
    });
    expect(['2026-10', '2026-11', '2026-12'].map((month) => amounts(history, month))).toEqual([
      ['27.18'],
      ['35.45', '6.10'],
      ['3.55', '6.10'],
    ]);
  });

  test('seats count toward the 30 users that activation covers, and each user is activated once', () => {
    const later = { addonId: 'user', quantity: 1, from: '2026-11-01', quotedMonthly: null };
    const history = contract('callex-contact-center', { addons: { user: 9, consultant: 3 } }, { addons: [later] });
    expect(amounts(history, '2026-10').slice(0, 2)).toEqual(['699.00', '40.00']);
    expect(amounts(history, '2026-11')[0]).toBe('20.00');
  });

  test('no limit is paid for every user, at least five', () => {
    const feeWith = (plan, user) =>
      amounts(contract(plan, { ...moved, addons: { user, 'no-limit': 1 } }), '2026-10').at(-1);
    expect([feeWith('callex-cloud', 2), feeWith('callex-biuro', 2)]).toEqual(['195.00', '468.00']);
  });

  test('the first four qualifying hours of support in a month are free', () => {
    const hours = (date, quantity, qualifiesForFree) => ({
      serviceId: 'support-hour',
      date,
      quantity: money(quantity),
      qualifiesForFree,
    });
    const purchases = [
      hours('2026-10-02', '3', true),
      hours('2026-10-03', '1', false),
      hours('2026-10-20', '2.5', true),
      hours('2026-11-02', '4', true),
    ];
    const history = contract('callex-cloud', moved, { purchases });
    expect([amounts(history, '2026-10'), amounts(history, '2026-11')]).toEqual([
      ['290.00', '435.00', '100.00'],
      ['100.00'],
    ]);
  });
});
