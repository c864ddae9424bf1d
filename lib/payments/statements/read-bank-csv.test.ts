import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { payerAccount, readStatement } from '@/test/statements';

const FROM = payerAccount(7);
const NAME = 'Łucja Mięciańska';

const LAYOUTS = {
  'the documented columns': `date,amount,title,payer,payer_account\n2026-11-05,1228.77,FV/1,${NAME},${FROM}\n2026-11-06,-5.00,Opłata,,`,
  'a preamble, hashes and a closing balance': iconv.encode(
    [
      'Bank Próbny S.A.;',
      '#Za okres:;01.11.2026;30.11.2026;',
      '#Data operacji;#Data księgowania;#Opis operacji;#Tytuł;#Nadawca/Odbiorca;#Numer konta;#Kwota;#Saldo po operacji;',
      `2026-11-04;2026-11-05;PRZELEW PRZYCHODZĄCY;"FV/1";"${NAME}";'${FROM}';1 228,77;1 328,77;`,
      `2026-11-06;2026-11-06;OPŁATA;"";"";'';-5,00;1 323,77;`,
      ';;;;;;#Saldo końcowe;1 323,77 PLN;',
      'Niniejszy dokument nie wymaga podpisu.',
    ].join('\r\n'),
    'win1250',
  ),
  'a currency after each amount, in CP852': iconv.encode(
    [
      'Data transakcji;Dane kontrahenta;Tytuł;Nr rachunku;Kwota transakcji (waluta rachunku);Waluta;Saldo po transakcji;Waluta',
      `05.11.2026;${NAME};FV/1;'${FROM} ';1228,77;PLN;1328,77;PLN`,
      '06.11.2026;;Opłata;;-5,00;PLN;1323,77;PLN',
    ].join('\n'),
    'cp852',
  ),
  'labelled cells with no header': [
    '"Data operacji","Typ transakcji","Kwota","Waluta","Opis transakcji","",""',
    `"2026-11-05","Przelew na rachunek","+1228.77","PLN","Rachunek nadawcy: ${FROM}","Nazwa nadawcy: ${NAME}","Tytuł: FV/1"`,
    '"2026-11-06","Opłata","-5.00","PLN","Za kartę","",""',
  ].join('\n'),
  'credits and debits apart': `Data;Nadawca;Rachunek nadawcy;Tytułem;Obciążenia;Uznania\n05-11-2026;${NAME};PL${FROM};FV/1;;1.228,77\n06-11-2026;;;Opłata;5,00;0,00`,
  'a side and no signs': `Data;Kwota;Strona;Tytuł;Kontrahent;Rachunek\n2026-11-05;1228,77 zł;Ma;FV/1;${NAME};${FROM}\n2026-11-06;5 zł;Wn;Opłata;;`,
  "the operator's own account beside the other side's": [
    'Numer rachunku/karty,Data transakcji,Data rozliczenia,Na konto/Z konta,Odbiorca/Zleceniodawca,Opis,Obciążenia,Uznania',
    `PL${payerAccount(1)},2026-11-05,2026-11-06,${FROM},${NAME},FV/1,,1228.77`,
    `PL${payerAccount(1)},2026-11-06,2026-11-06,,,Opłata,-5.00,`,
  ].join('\n'),
  'a transfer that the bank converted': [
    'Data księgowania;Nazwa nadawcy;Szczegóły transakcji;Kwota operacji;Waluta operacji;Kwota w walucie rachunku;Waluta rachunku;Numer rachunku nadawcy',
    `05-11-2026;${NAME};FV/1;290,00;EUR;1228,77;PLN;${FROM}`,
    '06-11-2026;;Opłata;-5,00;PLN;-5,00;PLN;',
  ].join('\n'),
  'a workbook': await writeXlsxFile([
    ['Data', 'Kwota', 'Tytuł', 'Nadawca', 'Rachunek nadawcy'],
    ['2026-11-05', 1228.77, 'FV/1', NAME, FROM],
    ['2026-11-06', -5, 'Opłata', '', ''],
  ]).toBuffer(),
};

test.each(Object.entries(LAYOUTS))('reads %s', async (_, content) => {
  const { entries, rejected, warnings } = await readStatement(content);
  expect(rejected).toEqual([]);
  expect(entries).toMatchObject([
    { kind: 'credit', amount: '1228.77', paidOn: '2026-11-05', title: 'FV/1', payerName: NAME, payerAccount: FROM },
    { kind: 'debit', amount: '-5.00' },
  ]);
  expect(warnings.join()).not.toMatch(/disagree/);
});

test('rejects what it would have to guess, with line and column', async () => {
  const rows = [
    '2026-11-05;1,234;;',
    'wczoraj;1,00;;',
    '2026-11-05;1,00;EUR;',
    '2026-11-05;1,00;;9,99E+25',
    '2026-11-05;1',
    '2026-11-05;2,00;;',
  ];
  const { entries, rejected } = await readStatement(['data;kwota;waluta;rachunek wirtualny', ...rows].join('\n'));
  expect(entries).toMatchObject([{ amount: '2.00' }]);
  expect(rejected.map(({ line, field, code }) => [line, field, code])).toEqual([
    [2, 'amount', 'not-an-amount'],
    [3, 'date', 'not-a-date'],
    [4, undefined, 'foreign-currency'],
    [5, 'virtual_account', 'digits-lost'],
    [6, undefined, 'row-width'],
  ]);
});

test("a reversal is known by the bank's word, which a payer's title cannot imitate", async () => {
  const { entries } = await readStatement(
    'data;kwota;tytuł\n2026-11-05;-1,00;STORNO FV/1\n2026-11-05;1,00;storno pomyłki',
  );
  expect(entries.map(({ kind }) => kind)).toEqual(['reversal', 'credit']);
});

test("a card's hold and its release are neither payments nor errors, and leave the balance alone", async () => {
  const rows = ['2026-11-05;1,00;;11,00', '2026-11-05;;-19,99;', '2026-11-06;;7,00;', '2026-11-06;2,00;;13,00'];
  const header =
    'Data transakcji;Kwota transakcji (waluta rachunku);Kwota blokady/zwolnienie blokady;Saldo po transakcji';
  expect(await readStatement([header, ...rows].join('\n'))).toMatchObject({
    entries: ['credit', 'pending', 'pending', 'credit'].map((kind) => ({ kind })),
    rejected: [],
    warnings: [],
  });
});

test('checks the running balance in either order', async () => {
  const warningsOf = async (...rows) => (await readStatement(['data;kwota;saldo', ...rows].join('\n'))).warnings;
  expect(await warningsOf('2026-11-05;2,00;13,00', '2026-11-05;1,00;11,00')).toEqual([]);
  expect(await warningsOf('2026-11-06;2,00;20,00', '2026-11-05;1,00;11,00')).toEqual([
    expect.stringContaining('disagree by 7.00 PLN'),
  ]);
});

test.each([
  ['', 'The file is empty'],
  ['id,start,from,to\n1,2,3,4', 'not recognised as a bank statement'],
  ['%PDF-1.7', 'type PDF'],
  ['data;kwota\n2026-11-05;1,00 EUR', 'another currency: EUR'],
])('refuses %j', async (content, message) => {
  await expect(readStatement(content)).rejects.toThrow(message);
});
