import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { damaged } from '@/test/damage';
import { SAMPLE_TARIFF } from '@/test/sample-tariff';
import { decodeTariffFile } from '../tariff-files';
import { lintSource } from './lint-source';
import { settlementEntry } from './settlement-entry';

const lintText = (text) => lintSource(() => [{ name: 'sample.yaml', text }, () => undefined]).findings;

/** Takes pairs of old and new text. The sample's lack of prices abroad is left out. */
function lint(...edits) {
  const text = edits.reduce((edited, [from, to]) => {
    expect(edited).toContain(from);
    return edited.replace(from, to);
  }, SAMPLE_TARIFF);
  return lintText(text).filter(({ rule, figures }) => rule !== 'countries-missing' || figures.length > 0);
}
const brief = (...edits) =>
  lint(...edits).map(({ status, rule, at, figures }) => [status, rule, at, ...figures].join(' '));
const atEnd = (text) => ['    prices: [{ net: 0.1234 }]\n', `    prices: [{ net: 0.1234 }]\n${text}\n`];
const rate = (id, fields, net = '0.50') =>
  `  - { id: ${id}, name: ${id}, row: ${id}, category: other, ${fields}, prices: [{ net: ${net} }] }`;

test('a sound tariff has nothing open', () => {
  expect(lintText(SAMPLE_TARIFF).map(({ status, rule }) => [status, rule])).toEqual([['settled', 'countries-missing']]);
});

describe('gross against net', () => {
  test.each([
    ['net: 20.00, gross: 24.60', []],
    ['net: 16.26, gross: 20.00', []],
    ['net: 20.00, gross: 24.61', ['open gross-mismatch plans/sample/monthly/indefinite 20.00 24.61']],
    [
      'net: 20.00, printedNet: 21.00, gross: 24.60',
      ['open gross-mismatch plans/sample/monthly/indefinite 21.00 24.60'],
    ],
  ])('%s', (price, found) => expect(brief(['net: 20.00', price])).toEqual(found));

  test('a rate is compared to the places that it prints, and may have been worked out from its gross', () => {
    expect(brief(['net: 0.1234', 'net: 0.1234, gross: 0.1518'], ['net: 0.12 ', 'net: 0.20, gross: 0.24 '])).toEqual([]);
    expect(brief(['net: 0.1234', 'net: 0.1234, gross: 0.1528'])).toEqual([
      'open gross-mismatch rates/mobile 0.1234 0.1528',
    ]);
  });

  test('a gross at an old rate is told so, with its line', () => {
    const [found] = lint(['net: 20.00', 'net: 20.00, gross: 24.40']);
    expect(found).toMatchObject({ place: 'sample.yaml:15:9', row: '1', text: { en: expect.stringContaining('22%') } });
    expect(brief(['net: 20.00', 'net: 20.00, gross: 24.40'], ['2026-01-01', '2010-12-31'])).toEqual([]);
  });

  test('a whole list at an old rate is one finding', () => {
    const edits = [
      ['net: 20.00', 'net: 20.00, gross: 24.40'],
      ['net: 15.00', 'net: 15.00, gross: 18.30'],
    ];
    expect(brief(...edits)).toEqual(['open gross-mismatch validFrom 22 23']);
  });
});

test.each([
  [
    'at two prices',
    [rate('a', 'numbers: [19115]'), rate('b', 'numbers: [19115]', '0.60')],
    ['error priced-twice rates.3'],
  ],
  ['at one price', [rate('a', 'prefixes: [801]'), rate('b', 'prefixes: [801]')], ['open priced-twice rates/b/a 801']],
  ['in one rate', [rate('a', 'numbers: [19115, 19115]')], ['open priced-twice rates/a/a 19115']],
  [
    'with a winner',
    [rate('a', 'numbers: [19115]'), rate('b', 'numbers: [19115], overrides: [a]', '0.60')],
    ['settled priced-twice rates/b/a 19115'],
  ],
  [
    'by a copied label',
    [rate('a', 'prefixes: [64], printedFor: { prefixes: [64, 20], to: [mobile] }')],
    ['open priced-twice rates/a mobile'],
  ],
  ['but for calls and for messages', [rate('a', 'numbers: [19115]'), rate('b', 'numbers: [19115], service: sms')], []],
])('a number listed twice %s', (_, rates, found) => expect(brief(atEnd(rates.join('\n')))).toEqual(found));

test.each([
  ['to: 22:00 }', 'error band-gap rates.0.prices'],
  ['to: 23:30 }', 'error band-overlap rates.0.prices'],
  ['to: 23:00, assumed: true }', 'open band-hours bands/day 02:30 23:00'],
])('a day band with %s', (end, found) => expect(brief(['to: 23:00 }', end])).toEqual([found]));

test('a longer term or the package that costs more, in any fee', () => {
  expect(brief(['15.00', '20.00'])).toEqual([]);
  expect(brief(['15.00', '20.01'])).toEqual(['open term-dearer plans/sample/monthly/18 20.01 20.00']);
  const activation = '    activation: [{ net: 5.00, row: 1 }, { term: 18, net: 9.00, row: 1 }]\n    bundle:';
  expect(brief(['    bundle:', activation])).toEqual(['open term-dearer plans/sample/activation/18 9.00 5.00']);
  expect(
    brief(
      ['rules:', 'package: { name: Gas, guaranteeMonths: 24, requiresNoArrears: false, planChange: any }\nrules:'],
      ['    bundle:', '      - { term: 18, inPackage: true, net: 16.00, row: 1 }\n    bundle:'],
    ),
  ).toEqual(['open package-dearer plans/sample/monthly/18/in-package 16.00 15.00']);
});

test.each([
  ['net', '5.00', '90.00', []],
  ['gross', '6.15', '110.70', []],
  ['net', '5.50', '99.00', ['open relief-mismatch reliefs/sample/18 99.00 90.00']],
  ['net', '5.10', '90.00', ['open relief-mismatch amounts/sample/18 5.10 5.00']],
  ['gross', '5.00', null, ['open relief-mismatch amounts/sample/18 5.00 6.15']],
])('a %s charge of %s a month and a relief of %s', (basis, monthly, relief, found) => {
  const table = (amount) => (amount ? `[{ plan: sample, term: 18, amount: ${amount}, row: 9 }]` : '[]');
  const rule = `{ kind: per-month-left, basis: ${basis}, amounts: ${table(monthly)}, reliefs: ${table(relief)} }`;
  expect(brief(['{ kind: none }', rule])).toEqual(found);
});

test('countries are priced by name, with their main country, by prefix or in a deck', () => {
  const deck = 'decks: [{ id: d, name: d, basis: net, vatPercent: 23, rows: "+33 0.10 60/1 0 Francja" }]';
  const rates = [rate('a', 'countries: [GB, US], mobileCountries: [IT]'), rate('b', 'prefixes: [+49]')];
  const [{ figures }] = lint(atEnd([...rates, deck].join('\n')));
  const missing = ['GB', 'JE', 'US', 'CA', 'DE', 'FR', 'IT', 'PL'].filter((country) => figures.includes(country));
  expect(missing).toEqual(['CA', 'IT']);
});

test('a settlement holds for the figures that it names, and is reported once it matches nothing', () => {
  const settled = atEnd(
    'settled: [{ rule: term-dearer, at: plans/sample/monthly/18, figures: [21.00, 20.00], how: Meant. }]',
  );
  expect(lint(['15.00', '21.00'], settled)).toMatchObject([{ status: 'settled', settlement: { en: 'Meant.' } }]);
  expect(brief(['15.00', '22.00'], settled)).toEqual([
    'open term-dearer plans/sample/monthly/18 22.00 20.00',
    'open settlement-unused plans/sample/monthly/18 21.00 20.00',
  ]);
  expect(lint(settled)).toMatchObject([{ rule: 'settlement-unused', place: 'sample.yaml:37:11' }]);
});

test('the entry that is offered settles its finding', () => {
  const entry = settlementEntry(lint(['15.00', '21.00'])[0]).replace('…', 'Meant.');
  expect(lint(['15.00', '21.00'], atEnd(`settled: [${entry}]`))).toMatchObject([{ status: 'settled' }]);
});

test('a damaged tariff file gives findings, never a fault', () => {
  const values = [
    '0',
    '',
    '~',
    '[]',
    '{}',
    '*a',
    '&a [*a]',
    '24:00',
    'indefinite',
    '9999999',
    '__proto__',
    'sample',
    'day',
  ];
  const words = [...SAMPLE_TARIFF.matchAll(/[\w.:-]*\w/g)];
  const reworded = fc
    .tuple(fc.constantFrom(...words), fc.constantFrom(...values))
    .map(([{ 0: word, index }, value]) =>
      Buffer.from(SAMPLE_TARIFF.slice(0, index) + value + SAMPLE_TARIFF.slice(index + word.length)),
    );
  const holds = (bytes) => {
    const { tariff, findings } = lintSource(() => [decodeTariffFile('sample.yaml', bytes), () => undefined]);
    if (!tariff) expect(findings[0].status).toBe('error');
    for (const { text } of findings) expect(text.pl + text.en).not.toMatch(/NaN|\[object/);
  };
  const files = fc.oneof(damaged(Buffer.from(SAMPLE_TARIFF)), reworded);
  fc.assert(fc.property(files, holds), { seed: 9, numRuns: 300 });
});
