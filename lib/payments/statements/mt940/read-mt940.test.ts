import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { mt940, payerAccount, readStatement, row } from '@/test/statements';

const FROM = payerAccount(7);
const ENTRY = ':61:2611051105CN123,45NTRFNONREF//REF0001';
const TITLE = 'Zapłata za fakturę nr FV/2026/11/0001 dziękuję';
const [PIECE_1, PIECE_2] = [TITLE.slice(0, 27), TITLE.slice(27)];
const NAME = 'Żaneta Źdźbłowska-Śnieg';

const DIALECTS = {
  'labels, framed by control bytes': `\x01\n${mt940([
    ENTRY,
    '911-TRANSAKCJA IPH',
    ':86:911 TRANSAKCJA COLLECT; ID IPH: XX000000000017; Z RACH.: ',
    `${FROM}; OD: ${NAME}; TYT.: ${PIECE_1}`,
    `${PIECE_2}   ; TNR: 1791.01`,
  ])}\x03`,
  'two :86: fields and tildes': mt940([
    ENTRY,
    ':86:020',
    ':86:020~00VE02PRZELEW',
    `~20${PIECE_1}~21${PIECE_2}`,
    `~22~23~29${FROM}~3099910000~31${FROM.slice(10)}`,
    `~32${NAME}~33`,
  ]),
  'a subfield a line, with fillers and a split account': mt940([
    ENTRY,
    ':86:020~00152',
    ...[`~20${PIECE_1}`, `~21${PIECE_2}`, '~22˙', '~3099910000', `~31${FROM.slice(10)}`, `~32${NAME}`, '~33˙'],
  ]),
  'carets and a padded amount': mt940([
    ':61:2611051105C000000000123,45N230NONREF//REF0001',
    ':86:PRZELEW KRAJOWY^34000',
    `^38PL${FROM}^20${PIECE_1}`,
    `^21${PIECE_2}^32${NAME}`,
  ]),
  'angle brackets within braces': `{1:F01BANKPLPWAXXX0000000000}{2:I940BANKPLPWXXXXN}{3:{108:1}}{4:\r\n${mt940([
    ENTRY,
    `:86:0020<00Przelew<20${PIECE_1}`,
    `<21${PIECE_2}<27${NAME}<28<29Gdańsk<38${FROM}`,
  ]).replace(/-\r\n$/, '-}')}`,
  'question marks wrapped within a marker': mt940([
    ENTRY,
    `:86: 020?00Wplata?20${PIECE_1}?`,
    `21${PIECE_2}?3`,
    `2${NAME}?38PL${FROM.slice(0, 9)}`,
    FROM.slice(9),
  ]),
};

describe.each(Object.entries(DIALECTS))('%s', (_, text) => {
  test('gives the transfer', async () => {
    expect(await readStatement(text)).toMatchObject({
      format: 'mt940',
      entries: [
        {
          kind: 'credit',
          amount: '123.45',
          paidOn: '2026-11-05',
          title: TITLE,
          payerName: NAME,
          payerAccount: FROM,
          bankReference: 'REF0001',
        },
      ],
      rejected: [],
      warnings: [],
    });
  });

  test.each(['CP852', 'Windows-1250', 'ISO-8859-2'])('is recognised in %s', async (encoding) => {
    const { entries, warnings } = await readStatement(iconv.encode(text, encoding));
    expect(entries).toMatchObject([{ title: TITLE, payerName: NAME }]);
    expect(warnings).toEqual([expect.stringContaining(`read as ${encoding}`)]);
  });
});

test('the case of its neighbours tells ą in CP852 from Ą in Windows-1250, and the user can overrule the guess', async () => {
  const nameIn = async (name, encoding, chosen) =>
    (await readStatement(iconv.encode(mt940([row('2026-11-05', '1.00', 'x', { name })]), encoding), chosen)).entries[0]
      .payerName;
  expect(await nameIn('Dąbek', 'cp852')).toBe('Dąbek');
  expect(await nameIn('DĄBEK', 'win1250')).toBe('DĄBEK');
  expect(await nameIn('DąBEK', 'cp852')).toBe('DĄBEK');
  expect(await nameIn('DąBEK', 'cp852', 'cp852')).toBe('DąBEK');
});

test('tells credits, debits and both reversals from the letter of the currency', async () => {
  const marks = ['C', 'CN', 'CR', 'D', 'DN', 'RC', 'RCN', 'RD'];
  const { entries, warnings } = await readStatement(mt940(marks.map((mark) => `:61:261105${mark}5,NTRFNONREF`)));
  expect(entries.map(({ kind, amount }) => `${kind} ${amount}`)).toEqual([
    ...Array(3).fill('credit 5.00'),
    ...Array(2).fill('debit -5.00'),
    ...Array(2).fill('reversal -5.00'),
    'debit 5.00',
  ]);
  expect(warnings).toEqual([]);
});

test('a row may end at its amount, unless it may have been cut there', async () => {
  const rows = [':61:2611051105C12,50', ':86:', '<00202611050001', '<20FV/1', ':61:2611051105C12,5', ':86:x'];
  expect(await readStatement(mt940([...rows, ':61:2611051105C12,50']))).toMatchObject({
    entries: [{ kind: 'credit', amount: '12.50', title: 'FV/1' }],
    rejected: [{ code: 'not-an-entry' }, { code: 'not-an-entry' }],
  });
});

test('the day of booking may lie across New Year from the value date', async () => {
  const { entries } = await readStatement(mt940([':61:2612310102C1,00NTRFNONREF', ':61:2701011231C1,00NTRFNONREF']));
  expect(entries.map(({ paidOn }) => paidOn)).toEqual(['2027-01-02', '2026-12-31']);
});

test("a note after the closing balance is not the last row's title, and a wrapped time is no tag", async () => {
  const wrapped = `${'Wpłata w kasie '.padEnd(58, '.')} 12`;
  const text = mt940([ENTRY, `:86:${wrapped}`, ':20:45 FV/1']).replace(/-\r\n$/, ':86:KONIEC WYCIAGU');
  expect(await readStatement(text)).toMatchObject({ entries: [{ title: `${wrapped}:20:45 FV/1` }], warnings: [] });
});

test("a marker typed into a title does not change the row's layout", async () => {
  const { entries } = await readStatement(
    mt940([ENTRY, ':86:911; OD: JAN; TYT.: za ~20 minut', ENTRY, ':86:020~20a; OD: b']),
  );
  expect(entries.map(({ title }) => title)).toEqual(['za ~20 minut', 'a; OD: b']);
});

test('says by how much the balances disagree, and still gives the rows', async () => {
  const { entries, warnings } = await readStatement(mt940([ENTRY], { opening: '10.00', closing: '1000.00' }));
  expect(entries).toHaveLength(1);
  expect(warnings).toEqual([expect.stringMatching(/^Line 1: .*disagree by 866\.55 PLN.* 133\.45 PLN.* 1,000\.00 PLN/)]);
});

test('an intraday report is checked against its total of credits', async () => {
  const report = (total) =>
    [':20:A', ':25:1234', ':34F:PLN0', ':13D:2611051200+0100', ENTRY, `:90C:1PLN${total}`].join('\n');
  expect(await readStatement(report('123,45'))).toMatchObject({ entries: [{ amount: '123.45' }], warnings: [] });
  expect((await readStatement(report('200,'))).warnings).toEqual([expect.stringContaining('credits of 200.00')]);
});

test('a damaged row is rejected with its line, and costs its neighbours nothing', async () => {
  const good = row('2026-11-05', '1.00', 'dobry');
  const rows = [
    good,
    ':61:261105C1x,00NTRF',
    ':86:a',
    ':61:261131C1,00NTRF',
    good,
    '61:261105C2,00NTRFNONREF',
    ':86:~20b',
  ];
  const { entries, rejected } = await readStatement(mt940(rows));
  expect(entries.map(({ title }) => title)).toEqual(['dobry', 'dobry']);
  expect(rejected.map(({ line, code }) => [line, code])).toEqual([
    [7, 'not-an-entry'],
    [9, 'impossible-date'],
    [12, 'not-an-entry'],
  ]);
});

test('the row at which a file breaks off is not booked with half its title', async () => {
  const whole = mt940([row('2026-11-05', '1.00', 'pierwszy'), row('2026-11-05', '2.00', 'FV/2026/11/0012')]);
  expect(await readStatement(whole.slice(0, whole.indexOf('0012') + 3))).toMatchObject({
    entries: [{ title: 'pierwszy' }],
    rejected: [{ line: 7, code: 'statement-cut-short' }],
    warnings: [expect.stringContaining('no closing balance')],
  });
});

test('another currency refuses the file, or rejects its payments beside a statement in złoty', async () => {
  const euro = mt940([':61:261105CR30,00NTRFNONREF'], { currency: 'EUR' });
  await expect(readStatement(euro)).rejects.toThrow('in another currency: EUR');
  const { entries, rejected } = await readStatement(euro + mt940([ENTRY]));
  expect(entries).toMatchObject([{ amount: '123.45' }]);
  expect(rejected).toMatchObject([{ line: 5, text: { en: expect.stringContaining('30.00 EUR') } }]);
});
