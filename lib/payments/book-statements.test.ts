import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { enterPayment, importPayments, matchPayment, undoPosting } from '@/lib/cashier/receive-money';
import { statementsAreBooked } from '@/lib/check/check-statement-imports';
import { loadDocuments } from '@/lib/documents/load-documents';
import { fileInMemory } from '@/lib/files/input-file';
import { money } from '@/lib/money/money';
import { setVirtualAccountPrefix } from '@/lib/settings/virtual-accounts';
import { camt, camtEntry, camtTransfer } from '@/test/camt';
import { contextOn, operatorWith, SELLER } from '@/test/operator';
import { accountOf, importStatement, issue, mt940, payerAccount, row } from '@/test/statements';
import { findPayment } from './find-payment';
import { listPayments, sumPayments } from './list-payments';
import { listWaitingPayments } from './list-waiting';
import { pairReversal } from './reverse-payment';
import { setPaymentAside } from './set-payment-aside';

const DAY = '2026-11-05';
const [FIRST, SECOND] = ['FV/2026/11/0001', 'FV/2026/11/0002'];
const context = contextOn('2026-12-01');
const ANNA = { name: 'RUMIANKOWSKA ANNA UL. POLNA 1', from: payerAccount(1) };

/** Anna (A1) owes 100 zł on the first invoice, and a bakery (A2) 250 zł on the second. */
async function twoDebtors() {
  const db = await operatorWith(
    { plan: 'sekundowy', name: 'Anna Rumiankowska', kind: 'consumer' },
    { plan: 'sekundowy', name: 'Piekarnia Pod Dudkiem sp. z o.o.' },
  );
  await issue(db, '2026-11-01', 'A1', '100.00');
  await issue(db, '2026-11-01', 'A2', '250.00');
  return db;
}

const importRows = (db, ...rows) => importStatement(db, mt940(rows));
const queueOf = async (db) => (await listWaitingPayments(db, 1)).rows;

describe('duplicates', () => {
  test('overlapping statements add nothing twice, yet identical transfers of one day are all booked', async () => {
    const db = await twoDebtors();
    const twin = row(DAY, '10.00', FIRST, ANNA);
    const fee = row(DAY, '3.00', FIRST, { mark: 'D' });
    expect(await importRows(db, twin, twin, fee)).toMatchObject({ rows: 3, imported: 2, skipped: 1, amount: '20.00' });
    expect(await importRows(db, twin, twin)).toMatchObject({ imported: 0, duplicates: 2 });
    const longer = mt940([twin, twin, twin, row('2026-11-06', '10.00', FIRST, ANNA)]);
    expect(await importStatement(db, longer + longer)).toMatchObject({ imported: 2, duplicates: 6 });
    expect(await accountOf(db, 'A1')).toEqual({ due: '60.00', [FIRST]: '60.00' });
  });

  test('identical transfers are told apart by references, by pages, and by statements that follow each other', async () => {
    const db = await twoDebtors();
    const referenced = (ref) => row(DAY, '1.00', FIRST, { ...ANNA, ref });
    await importRows(db, referenced('REF0001'));
    expect(await importRows(db, referenced('REF0002'))).toMatchObject({ imported: 1 });

    const twin = row(DAY, '2.00', FIRST, ANNA);
    const pages = mt940([twin], { opening: '7.00' }) + mt940([twin], { opening: '9.00' }).replace(':60F:', ':60M:');
    expect(await importStatement(db, pages)).toMatchObject({ imported: 2 });
    expect(await importStatement(db, mt940([twin], { opening: '11.00' }))).toMatchObject({ imported: 1 });
    expect(await importStatement(db, mt940([twin], { opening: '11.00' }))).toMatchObject({ duplicates: 1 });
  });

  test('a transfer is known again in another format and another code page, and by two imports at once', async () => {
    const db = await twoDebtors();
    const title = `Zapłata ${FIRST}`;
    const dos = iconv.encode(mt940([row(DAY, '10.00', title, { ...ANNA, ref: 'REF0001' })]), 'cp852');
    const files = [
      camt([camtEntry('10.00', [camtTransfer({ title, ...ANNA })])], '110.00'),
      `data;kwota;tytuł;nadawca\n${DAY};10,00;ZAPLATA ${FIRST};Rumiankowska Anna`,
      `data;kwota;opis;rachunek nadawcy\n${DAY};10,00;Przelew przychodzący: ${title};${ANNA.from}`,
      dos,
    ];
    const reports = await Promise.all([dos, dos].map((content) => importStatement(db, content)));
    expect(reports.map(({ imported }) => imported).sort()).toEqual([0, 1]);
    for (const content of files) expect(await importStatement(db, content)).toMatchObject({ duplicates: 1 });
    await importPayments(db, context, { files: [fileInMemory('a', dos)], encoding: 'iso-8859-2' });
    expect((await accountOf(db, 'A1')).due).toBe('90.00');
  });
});

describe('matching', () => {
  test('the virtual account on the invoice decides before the title, also after the prefix has changed', async () => {
    const db = await twoDebtors();
    await expect(setVirtualAccountPrefix(db, context, '99900000')).rejects.toThrow("seller's own account");
    await expect(setVirtualAccountPrefix(db, context, '1234')).rejects.toThrow('8 to 18 digits');
    await setVirtualAccountPrefix(db, context, '9990 0000 7001');
    await issue(db, '2026-11-02', 'A2', '50.00');
    const [old, , { account }] = await loadDocuments(db, {});
    expect([old.account, account.slice(2)]).toEqual([SELLER.account, '999000007001000000000002']);

    await setVirtualAccountPrefix(db, context, '999000008002');
    const byMassPaymentId =
      ':61:261105CN30,00NTRFNONREF\n:86:911 COLLECT; ID IPH: XX000000000002; OD: X; TYT.: Y; TNR: 1';
    expect(await importRows(db, row(DAY, '100.00', FIRST, { to: account }), byMassPaymentId)).toMatchObject({
      unmatched: 0,
    });
    expect([(await accountOf(db, 'A1')).due, (await accountOf(db, 'A2')).due]).toEqual(['100.00', '170.00']);
  });

  test('a KSeF number names its invoice', async () => {
    const db = await twoDebtors();
    const later = await issue(db, '2026-11-02', 'A1', '40.00');
    const ksefNumber = '9996792016-20261102-0100001AF629-AF';
    await db.ksefInvoice.create({
      data: { documentId: later.id, status: 'accepted', isConsumer: true, issuedInKsef: false, ksefNumber },
    });
    await importRows(db, row(DAY, '40.00', 'ksef 9996792016-20261102-01~2100001af629-af'));
    expect(await accountOf(db, 'A1')).toEqual({ due: '100.00', [FIRST]: '100.00' });
  });

  test("a payer's account is learnt and forgotten with its match, and is not trusted under another name", async () => {
    const db = await twoDebtors();
    await importRows(db, row(DAY, '10.00', 'za telefon', ANNA));
    const [waiting] = await queueOf(db);
    expect(waiting).toMatchObject({ doubt: 'no-clue', suggestions: [{ ref: 'A1', clues: ['name'] }] });
    await matchPayment(db, context, { paymentId: waiting.id, subscriberId: 1 });
    await expect(matchPayment(db, context, { paymentId: waiting.id, subscriberId: 2 })).rejects.toThrow(
      'no longer waiting',
    );

    const stranger = row(DAY, '12.00', 'telefon', { from: ANNA.from, name: 'EWA OBCA' });
    expect(await importRows(db, row(DAY, '11.00', 'telefon', ANNA), stranger)).toMatchObject({
      imported: 2,
      unmatched: 1,
    });
    expect((await accountOf(db, 'A1')).due).toBe('79.00');

    for (const { id } of await db.posting.findMany())
      await undoPosting(db, context, { postingId: id, reason: 'pomyłka' });
    expect(await importRows(db, row(DAY, '13.00', 'telefon', ANNA))).toMatchObject({ unmatched: 1 });
    expect(await queueOf(db)).toHaveLength(4);
    expect((await accountOf(db, 'A1')).due).toBe('100.00');
  });

  test('what is doubtful waits with its reason and suggestions, and can be split or set aside', async () => {
    const db = await twoDebtors();
    await importRows(db, row('2026-11-02', '20.00', FIRST, ANNA));
    await enterPayment(db, context, { subscriberId: 2, amount: money('5'), paidOn: '2026-11-03' });
    await importRows(
      db,
      row(DAY, '325.00', `${FIRST} ${SECOND}`),
      row(DAY, '80.00', SECOND, ANNA),
      row(DAY, '7.00', 'wpłata z 2026-11-02'),
      row(DAY, '5.00', SECOND),
      row(DAY, '9.00', 'tel. 583 000 002, klient A2, NIP 999-742-92-52'),
    );
    const queue = await queueOf(db);
    expect(
      queue.map(({ doubt, suggestions }) => [doubt, ...suggestions.map(({ ref, clues }) => `${ref} ${clues}`)]),
    ).toEqual([
      ['several-subscribers', 'A1 number', 'A2 number'],
      ['other-payer', 'A1 account,name,amount', 'A2 number'],
      ['unclear-number', 'A2 number'],
      ['entered-by-hand', 'A2 number'],
      ['no-clue', 'A2 reference,nip,phone'],
    ]);

    const paymentId = queue[0].id;
    await matchPayment(db, context, { paymentId, subscriberId: 1, amount: money('80') });
    await expect(matchPayment(db, context, { paymentId, subscriberId: 2, amount: money('245.01') })).rejects.toThrow(
      'At most 245.00',
    );
    await expect(matchPayment(db, context, { paymentId, subscriberId: 2, documentId: 1 })).rejects.toThrow(
      "not one of the subscriber's",
    );
    await matchPayment(db, context, { paymentId, subscriberId: 2 });
    await setPaymentAside(db, context, { paymentId: queue[3].id, reason: 'już wprowadzona' });
    expect([await accountOf(db, 'A1'), await accountOf(db, 'A2')]).toEqual([{ due: '0.00' }, { due: '0.00' }]);
    expect(await queueOf(db)).toHaveLength(3);
  });

  test('a bare number counts when the amount or the name bears it out', async () => {
    const db = await twoDebtors();
    const rows = [row(DAY, '250.00', '2026/11/0002'), row(DAY, '30.00', '2026/11/0001', ANNA)];
    expect(await importRows(db, ...rows)).toMatchObject({ unmatched: 0 });
    expect([(await accountOf(db, 'A1')).due, (await accountOf(db, 'A2')).due]).toEqual(['70.00', '0.00']);
  });
});

describe('reversals', () => {
  const payment = row(DAY, '100.00', FIRST, ANNA);
  const reversal = row('2026-11-06', '100.00', `STORNO ${FIRST}`, { ...ANNA, mark: 'RC' });

  test.each([
    ['in a later statement', [[payment], [reversal]]],
    ['in the same statement', [[payment, reversal]]],
    ['imported before the payment', [[reversal], [payment]]],
  ])('one %s undoes it, once', async (_, statements) => {
    const db = await twoDebtors();
    for (const rows of [...statements, ...statements]) await importRows(db, ...rows);
    expect(await accountOf(db, 'A1')).toEqual({ due: '100.00', [FIRST]: '100.00' });
    expect(await queueOf(db)).toEqual([]);
  });

  test('one undoes one of two identical transfers, and one that could undo either of two payers waits', async () => {
    const db = await twoDebtors();
    await importRows(db, payment, payment, row(DAY, '100.00', SECOND));
    expect(await importRows(db, reversal)).toMatchObject({ reversals: 1, unmatched: 0 });
    expect(await accountOf(db, 'A1')).toEqual({ due: '0.00' });

    expect(await importRows(db, row('2026-11-07', '100.00', 'STORNO', { mark: 'RC', name: '' }))).toMatchObject({
      unmatched: 1,
    });
    const [waiting] = await queueOf(db);
    expect(waiting.doubt).toBe('unknown-original');
    await pairReversal(db, context, { bankEntryId: waiting.id, paymentId: 3 });
    expect((await accountOf(db, 'A2')).due).toBe('250.00');
  });
});

test('the list tells what became of each payment, and finds one by title, subscriber, account or amount', async () => {
  const db = await twoDebtors();
  const paid = [
    row(DAY, '100.00', FIRST, ANNA),
    row(DAY, '20.00', SECOND),
    row(DAY, '3.00', '100%'),
    row(DAY, '4.00', 'odsetki'),
  ];
  await importRows(db, ...paid, row(DAY, '20.00', SECOND, { mark: 'RC' }));
  await setPaymentAside(db, context, { paymentId: 4, reason: 'odsetki bankowe' });
  const statesOf = async (search) => (await listPayments(db, { search, page: 1 })).rows.map(({ state }) => state);
  expect(await statesOf()).toEqual(['reversal', 'setAside', 'waiting', 'reversed', 'matched']);
  for (const search of ['Anna Rumian', ANNA.from, '100,00']) expect(await statesOf(search)).toEqual(['matched']);
  expect(await statesOf('%')).toEqual(['waiting']);
  expect((await sumPayments(db, {})).toFixed(2)).toBe('107.00');
  expect(await findPayment(db, 1)).toMatchObject({
    shares: [{ matchedBy: 'document-number' }],
    allocations: [{ debit: { number: FIRST } }],
  });
  expect([(await findPayment(db, 2)).reversal.otherId, (await findPayment(db, 5)).reversal.otherId]).toEqual([5, 2]);
});

test('a file that is refused leaves nothing of the others, and the check sees a payment that no report has', async () => {
  const db = await twoDebtors();
  const good = mt940([row(DAY, '100.00', FIRST)]);
  const files = [fileInMemory('good.sta', good), fileInMemory('euro.sta', good.replaceAll('PLN', 'EUR'))];
  await expect(importPayments(db, context, { files })).rejects.toThrow(/^euro\.sta: .*another currency/);
  expect([await db.payment.count(), await db.statementImport.count()]).toEqual([0, 0]);

  await importStatement(db, good);
  const { id, ...stored } = await db.payment.findFirstOrThrow();
  await db.payment.create({ data: stored });
  expect(await statementsAreBooked.run(db, DAY)).toMatchObject([
    { text: { en: expect.stringMatching(/says 100\.00.* 200\.00/) } },
  ]);
});
