import { describe, expect, test } from 'vitest';
import { money } from '@/lib/money/money';
import { freshDatabase } from '@/test/database';
import { sampleTariff } from '@/test/sample-tariff';
import { shippedTariffs } from '../tariff-files';
import { storeTariffVersion } from '../tariff-versions';
import { lintStoredTariffs } from './lint-stored-tariffs';
import { lintTariff } from './lint-tariff';

const MISPRINTS = {
  'datera-siptrunk-2018': ['priced-twice 118913'],
  'datera-callex-2024': ['gross-mismatch 199.00 490.77'],
  'jtel-biznes500-2006': ['gross-mismatch 0.90 1.15', 'countries-missing SS SX XK'],
  'transnet-sekundowy-2013': [
    ...['gross-mismatch 6.00 7.32', 'gross-mismatch 3.00 3.66', 'gross-mismatch 2.00 2.44', 'gross-mismatch 3.36 4.43'],
    'band-hours 18:00 08:00',
  ],
  'telenovum-szafirowy-2013': [
    ...['gross-mismatch 27.15 34.90', 'relief-mismatch 208.80 245.02', 'package-dearer 42.85 40.65'],
    ...['term-dearer 42.60 40.65', 'relief-mismatch 32.40 93.60', 'priced-twice 64 20 mobile'],
    'countries-missing GW SS SX XK',
  ],
};

const raise = (amount, by) => money(amount).plus(by).toFixed(2);
const withBands = (tariff) => tariff.rates.find(({ prices }) => prices[0].bands.length > 0);
const fixedTermPrice = ({ plans }) =>
  plans.flatMap((plan) => [...plan.monthly, ...plan.activation]).findLast(({ term }) => typeof term === 'number');

/** By the rule that must find it: the entry to spoil, if the tariff has one, and how. */
const FAULTS = [
  ['gross-mismatch', ({ plans }) => plans[0].monthly[0], (price) => (price.gross = raise(price.gross, '0.10'))],
  ['gross-mismatch', ({ rates }) => rates[1].prices[0], (price) => (price.gross = raise(price.gross, '0.02'))],
  ['priced-twice', ({ rates }) => rates[1], (rate) => rate.numbers.push('112')],
  ['band-gap', withBands, (rate) => rate.prices.pop()],
  ['band-overlap', withBands, (rate) => rate.prices.push(rate.prices[0])],
  ['term-dearer', fixedTermPrice, (price) => (price.net = raise(price.net, '900'))],
  [
    'package-dearer',
    ({ plans }) => plans[0].monthly.find(({ inPackage }) => inPackage),
    (price) => (price.net = raise(price.net, '3')),
  ],
  ['relief-mismatch', ({ rules }) => rules.termination.reliefs?.[0], (row) => (row.amount = raise(row.amount, '1'))],
  [
    'countries-missing',
    ({ rates }) => rates.find(({ countries }) => countries.includes('AT')),
    (rate) => rate.countries.shift(),
  ],
  ['settlement-unused', ({ settled }) => settled[0], (settlement) => settlement.figures.push('1')],
];

describe.each(shippedTariffs().map((tariff) => [tariff.id, tariff]))('%s', (id, tariff) => {
  test('has its misprints found by the rules alone, and all of them settled', () => {
    const found = lintTariff({ ...tariff, settled: [] }).map(({ rule, figures }) => [rule, ...figures].join(' '));
    expect(found).toEqual(expect.arrayContaining(MISPRINTS[id]));
    expect(lintTariff(tariff).filter(({ status }) => status !== 'settled')).toEqual([]);
  });

  test.each(FAULTS.filter(([, find]) => find(tariff)))('has a seeded %s found', (rule, find, spoil) => {
    const spoilt = JSON.parse(JSON.stringify(tariff));
    spoil(find(spoilt));
    const unsettled = lintTariff(spoilt).filter(({ status }) => status !== 'settled');
    expect(unsettled.map((finding) => finding.rule)).toContain(rule);
  });
});

test("of stored tariffs, the newest version of each of the operator's own is linted", async () => {
  const db = await freshDatabase();
  const dearer = (text) => text.replace('15.00', '25.00');
  await storeTariffVersion(db, sampleTariff(), { publishedBy: 'test' });
  await storeTariffVersion(
    db,
    sampleTariff((text) => dearer(text).replace('2026-01', '2026-02')),
    { publishedBy: 'test' },
  );
  expect(await lintStoredTariffs(db)).toMatchObject([
    { tariff: { validFrom: '2026-02-01' }, findings: [{ status: 'open', rule: 'term-dearer' }, { status: 'settled' }] },
  ]);
});
