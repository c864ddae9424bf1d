import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { camt, camtEntry, camtTransfer } from '@/test/camt';
import { payerAccount, readStatement } from '@/test/statements';

const [from, to] = [payerAccount(1), payerAccount(2)];
const ONE = camt([camtEntry('8.50', [camtTransfer({ title: 'Żółć &amp; Syn' })])], '108.50');

test.each([2, 4, 8, 13])('version %i gives each transfer of a batch', async (version) => {
  const transfers = [
    camtTransfer({ amount: '10.00', title: 'FV/1', name: 'Łucja', from, to, version }),
    camtTransfer({ amount: '5.5', title: 'FV/2', version }),
  ];
  const pending = camtEntry('99.00', [], { status: 'PDNG', version });
  expect(
    await readStatement(camt([camtEntry('15.50', transfers, { version }), pending], '115.50', { version })),
  ).toMatchObject({
    format: 'camt',
    entries: [
      {
        kind: 'credit',
        amount: '10.00',
        paidOn: '2026-11-05',
        title: 'FV/1',
        payerName: 'Łucja',
        payerAccount: from,
        creditedAccount: to,
      },
      { kind: 'credit', amount: '5.50', title: 'FV/2', payerAccount: null },
      { kind: 'pending' },
    ],
    warnings: [],
  });
});

test('takes any prefix of the namespace, and the encoding that the file declares', async () => {
  const prefixed = ONE.replace(/<(\/?)(?=[A-Z])/g, '<$1c:').replace('xmlns=', 'xmlns:c=');
  for (const content of [
    prefixed,
    iconv.encode(ONE.replace('UTF-8', 'ISO-8859-2'), 'latin2'),
    iconv.encode(ONE, 'utf16'),
  ]) {
    expect(await readStatement(content)).toMatchObject({
      entries: [{ amount: '8.50', title: 'Żółć & Syn' }],
      warnings: [],
    });
  }
});

test('tells reversals from debits, and dates an instant in Warsaw', async () => {
  const entries = [
    camtEntry('1.00', [], { side: 'DBIT', reversal: true }),
    camtEntry('2.00', [], { side: 'DBIT' }),
    camtEntry('3.00', [], { reversal: true, date: '<DtTm>2026-11-05T23:30:00Z</DtTm>' }),
  ];
  expect((await readStatement(camt(entries, '100.00'))).entries).toMatchObject([
    { kind: 'reversal', amount: '-1.00' },
    { kind: 'debit', amount: '-2.00' },
    { kind: 'debit', amount: '3.00', paidOn: '2026-11-06' },
  ]);
});

test('a batch may net credits against debits, and one that lists only its first transfer credits nobody', async () => {
  const transfer = (amount, side) =>
    camtTransfer({ amount, title: 'x', version: 8 }).replace('</Amt>', `</Amt><CdtDbtInd>${side}</CdtDbtInd>`);
  const entries = [
    camtEntry('20.00', [transfer('30.00', 'CRDT'), transfer('50.00', 'DBIT')], { side: 'DBIT', version: 8 }),
    camtEntry('90.00', ['<Btch><NbOfTxs>3</NbOfTxs></Btch>', transfer('30.00', 'CRDT')], { version: 8 }),
  ];
  expect(await readStatement(camt(entries, '170.00', { version: 8 }))).toMatchObject({
    entries: [
      { kind: 'credit', amount: '30.00' },
      { kind: 'debit', amount: '-50.00' },
    ],
    rejected: [{ code: 'batch-disagrees' }],
  });
});

test('rejects a batch that does not add up, a bad amount and a bad date, each with its line', async () => {
  const batch = ['1.00', '2.00'].map((amount) => camtTransfer({ amount, title: 'x' }));
  const entries = [
    camtEntry('1,00', []),
    camtEntry('1.00', [], { date: '<Dt>2026-02-30</Dt>' }),
    camtEntry('4.00', batch),
  ];
  const { rejected, warnings } = await readStatement(camt(entries, '106.00'));
  expect(rejected.map(({ line, field }) => [line, field])).toEqual([
    [5, 'Amt'],
    [8, 'BookgDt'],
    [11, 'TxDtls'],
  ]);
  expect(warnings).toEqual([expect.stringContaining('disagree by 6.00 PLN')]);
});

test.each([
  ['cut short', ONE.slice(0, -40), /damaged or cut short on line \d+/],
  [
    'with an entity of its own',
    ONE.replace('<Document', '<!DOCTYPE a [<!ENTITY e "x">]><Document').replace('&amp;', '&e;'),
    /undefined entity/,
  ],
  ['of another kind', '<Faktura><P_1>1</P_1></Faktura>', /not a camt\.053 statement/],
  ['in euro', ONE.replaceAll('PLN', 'EUR'), /another currency: EUR/],
])('XML %s is refused', async (_, content, message) => {
  await expect(readStatement(content)).rejects.toThrow(message);
});
