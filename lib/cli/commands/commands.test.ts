import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { impuls } from '@/test/cli';
import { temporaryFolder } from '@/test/folders';
import { bill, operatorWith, SELLER } from '@/test/operator';
import { pdfText } from '@/test/pdf';
import { SAMPLE_TARIFF } from '@/test/sample-tariff';

function fileWith(name, content) {
  const file = path.join(temporaryFolder('files'), name);
  writeFileSync(file, content);
  return file;
}

const CALLS = `id,start,from,to,seconds
=1+1,2026-10-06 12:00:00,583000001,601000000,90
=1+1,2026-10-06 12:00:00,583000001,601000000,90
b,2026-10-06 12:00:00,583000001,391234567,5
c,yesterday,583000001,601000000,5
`;

test('rate gives a row for each record, and exits 3 when one is rejected', async () => {
  const { status, stdout, stderr } = await impuls(['rate', '--plan', 'sekundowy', fileWith('calls.csv', CALLS)]);
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => line.split(',').slice(0, 4).join()),
  ).toEqual(['id,status,charge,basis', "'=1+1,rated,0.30,net", "'=1+1,duplicate,,", 'b,unrated,,', 'c,rejected,,']);
  expect([status, stderr]).toEqual([3, expect.stringContaining('calls.csv:5: start: "yesterday"')]);
});

test.each([
  [['rate', '--plan', 'gold', 'calls.csv'], 1, 'There is no plan "gold"'],
  [['rate', '--plan', 'sekundowy', '--addon', 'gold', 'calls.csv'], 1, 'has no add-on "gold"'],
  [['rate', '--plan', 'sekundowy', 'absent.csv'], 1, 'Cannot read absent.csv'],
  [['rate', '--plan', 'sekundowy', '--timezone', 'Mars', 'calls.csv'], 2, 'Name a time zone'],
  [['bill', '11/2026'], 2, 'Write a month as 2026-11'],
  [['export', 'invoices', '--month', '2026-11', '--format', 'pdf'], 2, 'needs --out'],
])('%j exits with %i', async (args, status, message) => {
  expect(await impuls(args)).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(message) });
});

test('import calls counts every row, and changes nothing when one of its files is refused', async () => {
  const db = await operatorWith({ plan: 'sekundowy' });
  const [good, bad] = [fileWith('calls.csv', CALLS), fileWith('notes.csv', 'a,b\n')];
  const refused = await impuls(['import', 'calls', good, bad], { DATABASE_URL: db.url });
  expect([refused.status, await db.call.count()]).toEqual([1, 0]);
  expect(refused.stderr).toContain('notes.csv: This is not recognised');

  const rejected = path.join(path.dirname(good), 'rejected.csv');
  const { status, stdout } = await impuls(['import', 'calls', good, '--json', '--rejected', rejected], {
    DATABASE_URL: db.url,
  });
  expect(readFileSync(rejected, 'utf8')).toMatch(
    /;id;start;from;to;seconds\r?\n.*Line 5, start.*;c;yesterday;583000001;/,
  );
  expect([status, JSON.parse(stdout)]).toEqual([
    3,
    { rows: 4, imported: 2, duplicates: 1, skipped: 0, rejected: 1, unrated: 1 },
  ]);
});

test('init names each wrong field', async () => {
  const db = await operatorWith();
  const seller = fileWith('seller.json', `\ufeff${JSON.stringify({ ...SELLER, nip: '1', account: '2' })}`);
  expect(await impuls(['init', seller], { DATABASE_URL: db.url })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/nip: .*\n.*account: /),
  });
});

test('export writes a table, and a PDF for each invoice', async () => {
  const db = await operatorWith({ plan: 'sekundowy' });
  await db.subscriber.updateMany({ data: { name: '=Firma, "x"' } });
  await bill(db, '2026-10');
  const exported = (...args) =>
    impuls(['export', 'invoices', '--month', '2026-10', '--format', ...args], { DATABASE_URL: db.url });
  expect((await exported('csv')).stdout.split('\n')[1]).toBe(
    `FV/2026/10/0001,A1,2026-10-01,2026-10-15,6.00,1.38,7.38,invoice,,"'=Firma, ""x""",9997429252`,
  );

  const folder = temporaryFolder('pdf');
  await exported('pdf', '--out', folder);
  const texts = await Promise.all(readdirSync(folder).map((name) => pdfText(readFileSync(path.join(folder, name)))));
  expect(texts).toEqual([expect.stringContaining('FV/2026/10/0001')]);
});

test('tariffs lint passes the shipped lists, and places the errors of a bad one', async () => {
  expect((await impuls(['tariffs', 'lint'])).status).toBe(0);
  const bad = fileWith('bad.yaml', SAMPLE_TARIFF.replace('15.00', 'cheap'));
  expect(await impuls(['tariffs', 'lint', bad])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('bad.yaml:16:'),
  });
});

test('tariffs lint exits 3 for an inconsistency that is not settled', async () => {
  const { status, stdout } = await impuls([
    'tariffs',
    'lint',
    '--json',
    fileWith('t.yaml', SAMPLE_TARIFF.replace('15.00', '25.00')),
  ]);
  expect([status, JSON.parse(stdout)]).toMatchObject([3, { errors: 0, open: 1, tariffs: [{ id: 'sample' }] }]);
});
