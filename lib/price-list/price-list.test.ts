import { expect, test } from 'vitest';
import { rateCall } from '@/lib/rating/rate-call';
import { parseTariff } from '@/lib/tariffs/parse-tariff';
import { shippedTariffOfPlan, shippedTariffs } from '@/lib/tariffs/tariff-files';
import { writeTariff } from '@/lib/tariffs/write-tariff';
import { sampleTariff } from '@/test/sample-tariff';
import { compareTariffs } from './compare-tariffs';
import { priceListOf } from './price-list';
import { searchPriceList } from './search-price-list';

const plain = (text) => text.replaceAll('\u00a0', ' ');
const itemOf = (plan, key) =>
  priceListOf(shippedTariffOfPlan(plan), 23)
    .flatMap(({ items }) => items)
    .find((item) => item.key === key);
const pricesOf = (plan, key) =>
  itemOf(plan, key).prices.map(({ when, amounts, per }) => [when.en, amounts.net, amounts.gross, per.en]);

function withDecks(...decks) {
  const written = decks.map(
    ([rows, more = 'basis: net'], index) =>
      `  - { id: d${index}, name: Deck ${index}, vatPercent: 23, ${more}, rows: "${rows.join('\\n')}" }`,
  );
  return sampleTariff((text) => `${text}decks:\n${written.join('\n')}\n`);
}

function chargeOf(tariff, to, service = 'call') {
  const call = {
    id: '',
    answeredAt: Date.parse('2026-10-06T10:00Z'),
    from: '',
    to,
    service,
    quantity: 60,
    network: null,
    clir: false,
  };
  return rateCall({ tariff, planId: 'sample', allowances: [] }, call, {}).charge;
}

test('a written tariff reads back the same, and its price list shows every entry', () => {
  for (const tariff of [...shippedTariffs(), withDecks([['+49 0.10 1/1 0 #: x', 'DE 1 call 0']])]) {
    expect(parseTariff({ name: 'a.yaml', text: writeTariff(tariff) }, () => undefined)).toEqual(tariff);
    const keys = priceListOf(tariff, 23).flatMap(({ items }) => items.map(({ key }) => key));
    const sections = ['plans', 'addons', 'numberFees', 'services', 'rates', 'bands'];
    expect(keys).toEqual(
      expect.arrayContaining(sections.flatMap((name) => tariff[name].map(({ id }) => `${name}/${id}`))),
    );
  }
});

test("shows what is billed, at today's VAT, and the reliefs", () => {
  expect(pricesOf('biznes-500', 'plans/biznes-500')[0]).toEqual(['Monthly fee', '89.00', '109.47', 'a month']);
  expect(pricesOf('siptrunk-biz', 'rates/mobile')).toEqual([['', '0.12', '0.15', 'a minute, by the second']]);
  // 12 × 110 + 150, and 24 × 160 + 200.
  expect(pricesOf('siptrunk-biz', 'reliefs/siptrunk-biz').map(([, net]) => net)).toEqual(['1470.00', '4040.00']);
  expect(pricesOf('szafirowy-30', 'reliefs/szafirowy-30')[0]).toEqual([
    'Relief: 12 months, with Energia Łączy',
    '48.78',
    '60.00',
    'for the whole term',
  ]);
});

test('finds by word in either language, by country and by number', () => {
  const found = (search) =>
    searchPriceList(shippedTariffOfPlan('siptrunk-biz'), 23, { search, page: 1 }).sections.flatMap(({ items }) =>
      items.map(({ key }) => key),
    );
  expect(found('wirtualny FAKS')).toEqual(['addons/virtual-fax']);
  expect(found('801 123 456')).toEqual(['rates/shared-cost-8011']);
  expect(itemOf('siptrunk-biz', 'rates/information-2').covers.map(({ en }) => en)).not.toContain('118913');
  expect(found('118 913')).toEqual(['rates/directory']);
  expect(found('lotwa')).toEqual(['addons/minutes-eu-250', 'addons/minutes-eu-500', 'addons/minutes-eu-1500']);
  expect(found('0049 30 123456')).toEqual(found('lotwa'));
});

test('pages a large deck, and finds a number in it', () => {
  const tariff = withDecks([Array.from({ length: 1000 }, (_, index) => `+49${1000 + index} 0.10 1/1 0`)]);
  const { deckRows } = searchPriceList(tariff, 23, { page: 20 });
  expect([deckRows.total, deckRows.hasMore, deckRows.rows[49].item.name.en]).toEqual([1000, false, '+491999…']);
  expect(
    searchPriceList(tariff, 23, { search: '+49 1512 3456789', page: 1 }).deckRows.rows.map(({ item }) => item.name.en),
  ).toEqual(['+491512…']);
});

test('a deck prices by number, longest prefix and country, and gives way to the list unless it overrides', () => {
  const rows = [
    '+49 1 1/1 0',
    '+4930 2 1/1 0',
    'DE 9 1/1 0',
    'GB 3 1/1 0',
    'FR-mobile 4 1/1 0',
    '60* 5 1/1 0',
    '19xxx 6 call 0',
    '19115 7 call 0.50',
  ];
  const tariff = withDecks(
    [rows],
    [['+4930 2.46 1/1 0'], 'basis: gross'],
    [['+49 0.01 call 0'], 'basis: net, service: sms'],
  );
  const numbers = [
    '+4940123456',
    '+4930123456',
    '+441534123456',
    '+33612345678',
    '+33123456789',
    '601234567',
    '19222',
    '19115',
  ];
  expect(numbers.map((to) => chargeOf(tariff, to))).toEqual([100, 200, 300, 400, undefined, 13, 600, 750]);
  expect(chargeOf(tariff, '+4930123456', 'sms')).toBe(60);
  expect(chargeOf(withDecks([rows, 'basis: net, overrides: true']), '601234567')).toBe(500);
});

test('a faulty row of a deck is an error of the file', () => {
  expect(() => withDecks([['+49 1 1/1 0', '+49 2 1/1 0', 'XX 1 call 0', '+33 free']])).toThrow(
    /row 2: \+49 is priced twice\n.*row 3: XX is no country\n.*row 4: write/,
  );
});

test('words the differences between two versions', () => {
  const before = withDecks([['+49 1 1/1 0', '+33 1 1/1 0', '+34 1 1/1 0']]);
  const after = structuredClone(withDecks([['+49 1.10 1/1 0', '+34 1 1/1 0', 'CH 2 call 0']]));
  after.plans[0].monthly[1].net = '18.00';
  after.plans[0].bundle.size = 5;
  after.rules.fees.paymentDays = 7;
  after.rates.pop();
  after.rates[0].note = 'Checked';
  const worded = compareTariffs(before, after, 23).rows.map(({ kind, name, details }) => [
    kind,
    name.en,
    ...details.map(({ en }) => plain(en)),
  ]);
  expect(worded).toEqual([
    [
      'changed',
      'Sample',
      'Monthly fee: 18 months – was 15.00 zł net a month, now 18.00 zł net a month (+20%)',
      'Removed: 2 min to Polish fixed numbers',
      'Added: 5 min to Polish fixed numbers',
    ],
    [
      'changed',
      'Sample',
      'Relief: 18 months – was 90.00 zł net for the whole term, now 36.00 zł net for the whole term (-60%)',
    ],
    ['changed', 'Fixed', expect.stringContaining('notes or references')],
    ['changed', 'Fees and invoices', 'Removed: days to pay: 14', 'Added: days to pay: 7'],
    [
      'removed',
      'Mobile',
      'Polish numbers: mobile',
      '0.1234 zł net a minute, the first 30 s whole, by each started 10 s',
    ],
    ['changed', '+49…', 'was 1.00 zł net a minute, by the second, now 1.10 zł net a minute, by the second (+10%)'],
    ['added', 'Switzerland', 'Switzerland', '2.00 zł net a call'],
    ['removed', '+33…', '+33…', '1.00 zł net a minute, by the second'],
  ]);
  expect(compareTariffs(before, structuredClone(before), 23).rows).toEqual([]);
});
