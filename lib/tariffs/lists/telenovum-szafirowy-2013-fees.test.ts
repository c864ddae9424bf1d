import { describe, expect, it } from 'vitest';
import { quoteTermination } from '@/lib/charges/termination-quote';
import { quoteRelief } from '@/lib/contracts/quote-contract';
import { money } from '@/lib/money/money';
import { bestPrices, isSoldWith } from '@/lib/tariffs/fee-price';
import { addonOf, planOf, serviceOf } from '@/lib/tariffs/find-in-tariff';
import { shippedTariffOfPlan } from '@/lib/tariffs/tariff-files';
import { contract } from '@/test/history';
import { netOf, words } from '@/test/price-lists';

const PLANS = ['szafirowy-30', 'szafirowy-70', 'szafirowy-100', 'szafirowy-180'];
const tariff = shippedTariffOfPlan('szafirowy-30');

describe('Szafirowy fees', () => {
  it.each([
    ['analog', 'indefinite', false, '35.45 36.83 40.57 46.34'],
    ['analog', 12, true, '31.38 32.68 36.10 41.30'],
    ['analog', 12, false, '33.33 34.63 38.54 43.41'],
    ['analog', 24, true, '28.37 29.59 32.85 37.72'],
    ['analog', 24, false, '29.59 32.44 36.50 39.76'],
    ['analog', 36, true, '27.15 28.37 31.63 36.50'],
    ['analog', 36, false, '28.94 30.98 33.90 38.29'],
    ['isdn', 'indefinite', false, '46.34 46.99 51.95 57.72'],
    ['isdn', 12, true, '42.28 42.85 47.48 52.68'],
    ['isdn', 12, false, '44.23 40.65 49.92 54.80'],
    ['isdn', 24, true, '39.27 39.76 44.23 49.11'],
    ['isdn', 24, false, '40.49 42.60 47.89 51.14'],
    ['isdn', 36, true, '38.05 38.54 43.00 47.89'],
    ['isdn', 36, false, '39.84 41.14 45.28 49.67'],
  ])('%s on term %s, in the package: %s, costs %s by plan', (access, term, inPackage, nets) => {
    expect(PLANS.map((id) => netOf(planOf(tariff, id).monthly, { access, term, inPackage }))).toEqual(words(nets));
  });

  it('charges ISDN lines for each MSN after the first and each ten DDI numbers', () => {
    const feesFor = (numberClass, access) =>
      tariff.numberFees
        .filter((fee) => fee.classes.includes(numberClass) && isSoldWith(fee, access))
        .map((fee) => [netOf(fee.monthly, { access }), fee.block]);
    expect(feesFor('msn', 'isdn')).toEqual([['4.10', 1]]);
    expect(feesFor('standard', 'isdn')).toEqual([['4.10', 1]]);
    expect(feesFor('ddi', 'isdn')).toEqual([['9.50', 10]]);
    expect(feesFor('standard', 'analog')).toEqual([]);
    for (const id of PLANS) expect(planOf(tariff, id).includes).toEqual({ msn: 1 });
  });

  it('leases the NT unit with ISDN only', () => {
    const lease = addonOf(tariff, 'nt-lease');
    expect(netOf(lease.monthly, { access: 'isdn' })).toBe('3.66');
    expect(['isdn', 'analog'].map((access) => isSoldWith(lease, access))).toEqual([true, false]);
  });

  it('charges monthly for CLIP and the itemised bill, and nothing for the other supplementary services', () => {
    expect(['clip', 'itemised-bill'].map((id) => netOf(addonOf(tariff, id).monthly))).toEqual(['3.00', '2.46']);
    const free = words(`hot-line three-way forwarding-always forwarding-busy forwarding-no-answer clir clir-per-call
      reject-anonymous reject-forwarded automatic-barring call-barring premium-barring subaddressing call-hold
      terminal-portability malicious-call-trace user-messages call-waiting colr colp`);
    expect(tariff.addons.filter(({ monthly }) => netOf(monthly) === '0.00').map(({ id }) => id)).toEqual(free);
  });

  it.each([
    ['minutes-intl-30', '7.38'],
    ['minutes-intl-60', '14.34'],
    ['minutes-fixed-40', '4.88'],
    ['minutes-fixed-80', '8.95'],
    ['minutes-fixed-120', '12.20'],
    ['minutes-mobile-20', '6.10'],
    ['minutes-mobile-40', '10.99'],
    ['minutes-mobile-60', '15.86'],
  ])('%s costs %s, for whole months and with a month of notice', (id, net) => {
    expect(netOf(addonOf(tariff, id).monthly)).toBe(net);
    expect(addonOf(tariff, id)).toMatchObject({ wholeMonths: true, noticeMonths: 1 });
  });

  it.each([
    ['line-termination-change', '15.00'],
    ['itemised-bill-once', '4.92'],
    ['wake-up-call', '1.16'],
  ])('%s costs %s once', (id, net) => {
    expect(netOf(serviceOf(tariff, id).price)).toBe(net);
  });

  it('charges a suspended line 17.50 a number, or half the fee on ISDN', () => {
    expect(tariff.suspension).toMatchObject([
      { access: 'analog', perNumber: { net: '17.50' } },
      { access: 'isdn', percentOfFee: 50 },
    ]);
  });
});

describe.each([
  [12, true, '5.00 5.10 5.50 6.20', '60.00 61.20 66.00 74.40'],
  [12, false, '2.60 2.70 2.50 3.60', '31.20 32.40 30.00 43.20'],
  [24, true, '8.70 8.90 9.50 10.60', '208.80 213.60 228.00 254.40'],
  [24, false, '7.20 5.40 5.00 8.10', '172.80 129.60 120.00 194.40'],
  [36, true, '10.20 10.40 11.00 12.10', '367.20 374.40 396.00 435.60'],
  [36, false, '8.00 7.20 8.20 9.90', '288.00 259.20 295.20 356.40'],
])('Szafirowy on term %i, in the package: %s', (term, inPackage, perMonthLeft, reliefs) => {
  const byPlan = (table) =>
    PLANS.map((id) => table.find((row) => row.plan === id && row.term === term && row.inPackage === inPackage).amount);

  it('has the amounts of Tables 9 and 1a', () => {
    expect(byPlan(tariff.rules.termination.amounts)).toEqual(words(perMonthLeft));
    expect(byPlan(tariff.rules.termination.reliefs)).toEqual(words(reliefs));
  });

  it.each(['analog', 'isdn'])('states that relief and charges that amount for each month left, on %s', (access) => {
    const row = { kind: 'consumer', start: '2026-01-01', termMonths: term, access };
    const contracts = PLANS.map((id) => contract(id, { ...row, energyUntil: inPackage ? '2028-12-31' : null }));
    const charged = (history) =>
      quoteTermination(history, '2026-02-14')
        .amount.div(term - 2)
        .toFixed(2);
    expect(contracts.map((history) => quoteRelief(history, '2026-01-01').amount)).toEqual(words(reliefs));
    expect(contracts.map(charged)).toEqual(words(perMonthLeft));
  });

  it('has analogue gross fees that add up to the relief', () => {
    const gross = (id, variant) =>
      money(bestPrices(planOf(tariff, id).monthly, { access: 'analog', group: null, ...variant })[0].gross);
    const relief = (id) => gross(id, { term: 'indefinite' }).minus(gross(id, { term, inPackage })).times(term);
    expect(PLANS.map((id) => relief(id).toFixed(2))).toEqual(words(reliefs));
  });
});
