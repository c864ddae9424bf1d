import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { damaged, UNSTORABLE_IN_JSON } from '@/test/damage';
import { readOrRefuse, TABLE_KINDS, VARIATIONS, writeTable } from '@/test/tables';
import { MAX_LINE_LENGTH, MEGABYTE } from './limits';

const KINDS = Object.entries(TABLE_KINDS);

/** The first column that holds this, with its second value replaced. */
function spoil(kind, holds, value) {
  const column = kind.columns.find((each) => each[2] === holds);
  const columns = kind.columns.map((each) => (each === column ? [...each.slice(0, 4), value] : each));
  return column && { field: column[0], content: writeTable({ columns }, { delimiter: ';' }) };
}

const SPOILT = [
  ['phone', '4,86E+10', /exponent/],
  ['date', '46301', /serial number/],
  ['date', '31.02.2026', /not a possible date/],
  ['moment', '10/17/26 12:00:00', /day comes first/],
  ['amount', '1,234', /not a clear amount/],
  ['rate', '4,86E+10', /not a rate/],
  ['seconds', '2:05', /minutes and seconds, or hours/],
];

describe.each(KINDS)('a file of %s', (_, kind) => {
  test('gives the result of the clean file however it is written', async () => {
    const clean = await kind.read(writeTable(kind));
    expect([clean.values.length, clean.rejected]).toEqual([2, []]);
    for (const [name, style] of Object.entries(VARIATIONS)) {
      expect.soft(await readOrRefuse(kind, await writeTable(kind, style)), name).toEqual(clean);
    }
  });

  for (const [holds, value, cause] of SPOILT) {
    const spoilt = spoil(kind, holds, value);
    if (!spoilt) continue;
    test(`names the line, the column and the cause for ${value}`, async () => {
      const { values, rejected } = await kind.read(spoilt.content);
      expect(values).toHaveLength(1);
      expect(rejected).toMatchObject([{ line: 3, field: spoilt.field, text: { en: expect.stringMatching(cause) } }]);
    });
  }

  if (kind.columns.some(([, , holds]) => holds === 'date' || holds === 'moment')) {
    test('is refused when its dates have the month first', async () => {
      const american = (value) => value.replace(/^2026-10-\d\d/, '10/17/2026');
      const { values, rejected } = await readOrRefuse(kind, writeTable(kind, { date: american, moment: american }));
      expect([values, rejected]).toMatchObject([[], [{ code: 'month-first' }]]);
    });
  }

  test('loses only the line that is over the limit', async () => {
    const rows = ([header, ...rest]) => [header, ['9'.repeat(MAX_LINE_LENGTH + 1)], ...rest];
    const { values, rejected } = await kind.read(writeTable(kind, { rows }));
    expect(values).toHaveLength(2);
    expect(rejected).toMatchObject([{ line: 2, text: { en: expect.stringContaining(`${MAX_LINE_LENGTH}`) } }]);
  });

  test('is refused or gives storable rows, whatever damages it', async () => {
    const workbook = await writeTable(kind, VARIATIONS['a workbook of numbers and dates']);
    const parts = unzipSync(workbook);
    const inWorkbook = Object.keys(parts).map((name) =>
      damaged(Buffer.from(parts[name])).map((bytes) => zipSync({ ...parts, [name]: bytes }, { level: 0 })),
    );
    const text = writeTable(kind, VARIATIONS['as a Polish spreadsheet saves it']);
    const files = fc.oneof(
      { arbitrary: damaged(text), weight: 4 },
      damaged(writeTable(kind, VARIATIONS['as Unicode text'])),
      damaged(gzipSync(text)),
      damaged(workbook),
      fc.oneof(...inWorkbook),
    );
    const holds = async (content) => {
      const result = await readOrRefuse(kind, content);
      expect(JSON.stringify(result)).not.toMatch(UNSTORABLE_IN_JSON);
      for (const { text } of result.rejected) expect(text.pl && text.en).toBeTruthy();
    };
    await fc.assert(fc.asyncProperty(files, holds), { seed: 11, numRuns: 200 });
  });
});

test('a small archive that unpacks past the limit is refused', async () => {
  const bomb = Buffer.concat(Array(150).fill(gzipSync(Buffer.alloc(MEGABYTE, '\n'), { level: 9 })));
  for (const kind of [TABLE_KINDS.numbers, TABLE_KINDS.statement]) {
    expect((await readOrRefuse(kind, bomb)).rejected).toMatchObject([{ code: 'file-too-large' }]);
  }
});
