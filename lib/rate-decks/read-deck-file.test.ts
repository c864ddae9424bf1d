import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import writeXlsx from 'write-excel-file/node';
import { fileInMemory } from '@/lib/files/input-file';
import { rejectedRowsFile } from '@/lib/files/rejected-rows';
import { parseDeckRow, writeDeckRow } from '@/lib/tariffs/deck-rows';
import { makeTemplate } from '@/lib/templates/templates';
import { isRefusal } from '@/lib/text/refusal';
import { damaged, UNSTORABLE_IN_JSON } from '@/test/damage';
import { refusalCode } from '@/test/refusals';
import { readDeckFile } from './read-deck-file';
import { writeDeckFile } from './write-deck-file';

const read = (content, options = {}) =>
  readDeckFile(fileInMemory('deck.csv', content), {
    basis: null,
    preferredBasis: 'net',
    bareDigits: null,
    unit: 1,
    ...options,
  });
const linesOf = async (content, options?) => (await read(content, options)).rows.map(writeDeckRow);
const causesOf = ({ rejected }) =>
  rejected.flatMap(({ causes }) => causes.map(({ place, field, code }) => `${place} ${field} ${code}`));

const POLISH = `Cennik próbny;;;;;

Prefiks;Kraj;Cena netto za minutę (zł);Za;Taktowanie;Opłata za inicjację
+49;Niemcy;0,1234;;60/1;
"0049 15; 0049 16";Niemcy kom.;0,50 zł;;60;0,05
;Łotwa (komórkowe);0,4;;;
;ch;1;;30+6;
+48 801 4xx xxx;;0,29;;3 min;
0 19115;;0,50;połączenie;;
+48 118;;2;;;
`;
const ROWS = [
  '+49 0.1234 60/1 0 Niemcy',
  '+4915 0.50 60/60 0.05 Niemcy kom.',
  '+4916 0.50 60/60 0.05 Niemcy kom.',
  'LV-mobile 0.40 1/1 0',
  'CH 1.00 30/6 0',
  '8014* 0.29 180/180 0',
  '19115 0.50 call 0',
  '118xxx 2.00 1/1 0',
];

test('reads a Polish deck, however it was saved', async () => {
  for (const content of [
    POLISH,
    iconv.encode(POLISH, 'win1250'),
    iconv.encode(POLISH.replaceAll('\n', '\r\n'), 'utf16'),
  ]) {
    expect(await linesOf(content)).toEqual(ROWS);
  }
});

test('reads a workbook whose prefixes and prices are numbers', async () => {
  const cells = [
    ['Dial code', 'Destination', 'Gross rate'],
    [49, 'Germany', 0.1 + 0.2],
    [1242, 'Bahamas', 0.0001],
  ];
  const file = await read(await writeXlsx(cells).toBuffer(), { bareDigits: 'international' });
  expect(file.basis).toBe('gross');
  expect(file.rows.map(writeDeckRow)).toEqual(['+49 0.30 1/1 0 Germany', '+1242 0.0001 1/1 0 Bahamas']);
});

test('takes fixed and mobile prices side by side, and a price for the call', async () => {
  expect(await linesOf('Country,Fixed,Mobile\nUSA,0.10,\nUkraine,0.40,0.80', { basis: 'net' })).toEqual([
    'US 0.10 1/1 0',
    'UA 0.40 1/1 0',
    'UA-mobile 0.80 1/1 0',
  ]);
  const both = 'Numer;Za minutę;Za połączenie\n7002;1,05;\n7009;;8,12\n7001;1;2';
  const file = await read(both, { basis: 'net', bareDigits: 'national', unit: 60 });
  expect(file.rows.map(writeDeckRow)).toEqual(['7002* 1.05 60/60 0', '7009* 8.12 call 0']);
  expect(causesOf(file)).toEqual(['deck.csv:4 Za połączenie two-prices']);
});

test('never guesses between net and gross, or between a Polish and a foreign prefix', async () => {
  const both = 'prefix,net,gross\n+49,1.00,1.23';
  expect(await linesOf(both)).toEqual(['+49 1.00 1/1 0']);
  expect(await linesOf(both, { preferredBasis: 'gross' })).toEqual(['+49 1.23 1/1 0']);
  expect(await refusalCode(read('prefix,price\n+49,1'))).toBe('basis-unknown');
  expect(await refusalCode(read('prefix,net price,setup gross\n+49,1,1'))).toBe('basis-mixed');
  expect(await refusalCode(read('prefix,rate eur\n+49,1'))).toBe('not-a-deck');
  const bare = 'prefix,net\n700,1';
  expect(causesOf(await read(bare))).toEqual(['deck.csv:2 prefix ambiguous-prefix']);
  expect(await linesOf(bare, { bareDigits: 'national' })).toEqual(['700* 1.00 1/1 0']);
  expect(await linesOf(bare, { bareDigits: 'international' })).toEqual(['+700 1.00 1/1 0']);
});

test('names each row that it cannot trust, and takes the mended ones back', async () => {
  const lines = [
    '49;;0,10;',
    '49;;0,20;',
    '49;;0,1;',
    '4,86E+10;;1;',
    '4915-4917;;1;',
    '999;;1;',
    '48;;1;',
    ';Atlantyda;1;',
  ];
  const more = ['33;;-1;', '34;;0,10 EUR;', '39;;;', '41;;1;30.sty', '43;;0,1234567;'];
  const options = { bareDigits: 'international' };
  const file = await read(['Prefiks;Kraj;Netto;Taktowanie', ...lines, ...more].join('\n'), options);
  expect(causesOf(file)).toEqual([
    'deck.csv:3 Prefiks prefix-repeated',
    'deck.csv:5 Prefiks digits-lost',
    'deck.csv:6 Prefiks prefix-range',
    'deck.csv:7 Prefiks unknown-calling-code',
    'deck.csv:8 Prefiks all-poland',
    'deck.csv:9 Kraj unknown-country',
    'deck.csv:10 Netto not-a-rate',
    'deck.csv:11 Netto not-a-rate',
    'deck.csv:12 Netto empty',
    'deck.csv:13 Taktowanie not-a-unit',
    'deck.csv:14 Netto not-a-rate',
  ]);
  expect(file.rejected[0].causes[0].text.en).toContain('on line 2');
  expect(file.warnings.map(({ en }) => en)).toEqual(['Line 4: a repeat with the same price was left out.']);
  const mended = rejectedRowsFile(file.header, file.rejected.slice(5, 6), 'pl').replace(';Atlantyda;', ';Austria;');
  expect(await linesOf(mended, options)).toEqual(['AT 1.00 1/1 0']);
});

test.each(['pl', 'en'])('reads its own download and its template, in %s', async (locale) => {
  const deck = { id: 'a', name: 'A', basis: 'gross', rows: ROWS.join('\n') };
  const again = await read(writeDeckFile(deck, locale).content);
  expect([again.basis, again.rows.map(writeDeckRow)]).toEqual(['gross', ROWS]);
  const template = await read((await makeTemplate(null, '2026-11-01', 'deck', locale)).content);
  expect(template.rows.map(({ destination }) => destination)).toEqual(['+49', 'FR-mobile', '8014*', '19115']);
});

test('a damaged deck is refused, or gives only rows that can be stored and read back', async () => {
  const property = fc.asyncProperty(damaged(Buffer.from(POLISH)), async (bytes) => {
    const file = await read(bytes, { bareDigits: 'international' }).catch((error) => {
      if (!isRefusal(error)) throw error;
    });
    if (!file) return;
    expect(file.rows.map((row) => parseDeckRow(writeDeckRow(row)))).toEqual(file.rows);
    expect(JSON.stringify(file)).not.toMatch(UNSTORABLE_IN_JSON);
  });
  await fc.assert(property, { seed: 7, numRuns: 300 });
});
