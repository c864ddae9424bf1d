import { beforeAll, describe, expect, test } from 'vitest';
import { correctToZero } from '@/lib/billing/corrections/correct-to-zero';
import { draftInvoice } from '@/lib/billing/draft-invoice';
import { issueAndFollowUp } from '@/lib/billing/issue-and-follow-up';
import { loadAccounts } from '@/lib/billing/load-accounts';
import { issueOneOffInvoice } from '@/lib/billing/one-off/issue-one-off-invoice';
import { rerateCalls } from '@/lib/calls/rerate-calls';
import { unbilled } from '@/lib/charges/unbilled';
import { endAddon } from '@/lib/contracts/end-addon';
import { orderAddon } from '@/lib/contracts/order-addon';
import { inTransaction, rehearse } from '@/lib/db/client';
import { money } from '@/lib/money/money';
import { bookHandPayment } from '@/lib/payments/book-hand-payment';
import { impuls } from '@/test/cli';
import { freshDatabase } from '@/test/database';
import { addCalls, bill, contextOn, operatorWith } from '@/test/operator';
import { checkBooks } from './check-books';
import { CHECKS } from './checks';
import { countLatestFindings, findLatestCheck } from './find-latest-check';
import { queueCheck, runQueuedCheck } from './queue-check';

const TODAY = '2026-11-20';
const context = contextOn(TODAY);
const CONTRACT = { plan: 'sekundowy', billed_until: '2026-09-30' };
const CALL = ['2026-10-05T10:00:00+02:00', '601000111', 600];

const findingsOf = async (db) =>
  (await checkBooks(db, TODAY)).flatMap(({ findings }) => findings.map(({ text }) => text.en));

test('an empty system passes', async () => {
  expect(await findingsOf(await freshDatabase())).toEqual([]);
});

test('work that waits is no finding: unbilled and late calls, an overcharge, a fee released and billed again', async () => {
  const db = await operatorWith(CONTRACT, { plan: 'callex-cloud', billed_until: '2026-09-30' });
  await addCalls(db, CALL, ['2026-10-06T10:00:00+02:00', '601000111', 60, { from: '583999999' }]);
  const target = { contractId: 2 };
  await orderAddon(db, context, target, { addonId: 'user', quantity: 3, from: '2026-10-01' });
  expect(await findingsOf(db)).toEqual([]);

  await bill(db, '2026-11');
  await addCalls(db, ['2026-10-04T10:00:00+02:00', '601000111', 300]);
  const { addons } = await orderAddon(db, context, target, { addonId: 'user', from: '2026-11-10' });
  expect(await findingsOf(db)).toEqual([]);

  const [topUp] = await bill(db, '2026-11', TODAY);
  await endAddon(db, context, target, { orderId: addons.at(-1).id, on: '2026-11-12' });
  await db.numberHolding.updateMany({ where: { contractId: 1 }, data: { from: new Date('2026-10-05') } });
  await inTransaction(db, (tx) => rerateCalls(tx, [1], '2026-10-01'));
  expect(await findingsOf(db)).toEqual([]);

  const corrections = await bill(db, '2026-11', TODAY);
  expect(corrections.filter(({ kind }) => kind === 'correction').length).toBeGreaterThan(0);
  await correctToZero(db, context, { invoiceId: 1, reason: 'Błędny nabywca', charges: 'release' });
  expect((await bill(db, '2026-11', TODAY)).map(({ subscriberId }) => subscriberId)).toEqual([topUp.subscriberId]);
  expect(await findingsOf(db)).toEqual([]);
});

describe('books that were tampered with', () => {
  let db;

  // Documents 1 and 2 are the run's invoices, 3 is a gross one at two rates, and 4 corrects it.
  beforeAll(async () => {
    db = await operatorWith(CONTRACT, CONTRACT);
    await addCalls(db, CALL, CALL, ['2026-10-06T10:00:00+02:00', '601000222', 120], ['never', '601000111', 1]);
    await bill(db, '2026-11');
    const line = { description: 'Kabel', quantity: money('3'), unit: 'szt.', unitPrice: money('3.33') };
    const lines = [23, 23, 8].map((vatPercent) => ({ ...line, vatPercent }));
    const sale = { subscriberId: 1, paymentDays: 14, soldOn: TODAY, vatBasis: 'gross', lines };
    const { id } = await issueOneOffInvoice(db, context, sale);
    await correctToZero(db, context, { invoiceId: id, reason: 'Zwrot', charges: 'forgive' });
    await bookHandPayment(db, context, { subscriberId: 1, amount: money('10'), paidOn: TODAY });
  });

  /** The findings after some damage, which is then undone. It gets past the triggers as a superuser could. */
  function findingsAfter(damage) {
    return rehearse(db, async (tx) => {
      await tx.$executeRaw`SET LOCAL session_replication_role = replica`;
      await (typeof damage === 'string' ? tx.$executeRawUnsafe(damage) : damage(tx));
      const found = [];
      for (const { id, run } of CHECKS) found.push(...(await run(tx, TODAY)).map(({ text }) => `${id}: ${text.en}`));
      return found.join('\n').replaceAll('\u00a0', ' ');
    });
  }

  test('pass until they are', async () => {
    expect(await findingsAfter('SELECT 1')).toBe('');
  });

  test.each([
    ['UPDATE "CallImport" SET rows = 5', /^imports: Import calls.csv: rows read: 5, accounted for: 4.$/],
    ['DELETE FROM "Call" WHERE quantity = 120', /^imports: .*calls imported: 2, in the database: 1/],
    [`DELETE FROM "ImportRow" WHERE outcome = 'rejected'`, /^imports: .*counted: 1\/0\/1, listed: 1\/0\/0.$/],
    ['UPDATE "Call" SET "importId" = 99', /imports: Calls of 2026-10 that came from no import: 2/],
    ['UPDATE "Call" SET charge = charge + 1 WHERE quantity = 120', /^usage: Contract U1, October 2026: Polish mobile/],
    ['DELETE FROM "UsageMonth"', /^usage: .*the month's sums 0 \/ 0 \/ 0.00 zł.$/],
    [`UPDATE "UsageMonth" SET summary = jsonb_set(summary, '{unrated}', '1')`, /^usage: .*Parked calls/],
    ['UPDATE "Call" SET "contractId" = NULL', /usage: Calls of 2026-10 that count as priced, yet lack .*: 2/],
    [
      `UPDATE "DocumentLine" SET settles = 99 WHERE kind = 'usage'`,
      /^billed-usage: .*FV\/2026\/11\/0001, 99.00 zł net/,
    ],
    [
      `UPDATE "Contract" SET "billedUntil" = '2026-10-31' WHERE id = 2`,
      /^billed-once: Contract U2, October 2026: .*previous system/,
    ],
    ['DELETE FROM "Document" WHERE id = 2', /^numbers: Numbers missing before FV\/2026\/11\/0003: 1.$/],
    ['DELETE FROM "Document" WHERE id = 1', /numbers: Numbers missing before FV\/2026\/11\/0002: 1/],
    [
      `UPDATE "Document" SET number = 'FV/2026/11/0007' WHERE id = 2`,
      /^numbers: FV\/2026\/11\/0007 stands in the place of number 2/,
    ],
    ['UPDATE "Document" SET vat = vat + 0.01 WHERE id = 2', /^documents: FV\/2026\/11\/0002: total VAT is/],
    [
      'UPDATE "DocumentLine" SET net = net + 1 WHERE "documentId" = 3 AND position = 1',
      /^documents: .*net of all lines/,
    ],
    [
      'UPDATE "DocumentLine" SET "vatPercent" = 5 WHERE "documentId" = 3 AND position = 3',
      /^documents: .*VAT table \(5%\)/,
    ],
    [
      `UPDATE "Document" SET content = jsonb_set(content, '{corrected,before}', '[]') WHERE id = 4`,
      /^documents: FK.*before the correction is 0.00 zł, but works out at 29.97 zł.$/,
    ],
    [
      'UPDATE "Allocation" SET "debitDocumentId" = 2 WHERE "creditPostingId" IS NOT NULL',
      /^balances: Subscriber A1: the balance is .*, but the unsettled items give/,
    ],
    [
      `UPDATE "Allocation" SET amount = 11 WHERE "creditPostingId" IS NOT NULL`,
      /^balances: Subscriber A1: 11.00 zł is settled of an item of 10.00 zł/,
    ],
    ['UPDATE "Payment" SET amount = 9', /^balances: Payment .*10.00 zł is posted, but it brought 9.00 zł.$/],
  ])('%s', async (sql, finding) => {
    expect(await findingsAfter(sql)).toMatch(finding);
  });

  test('a run that forgot what was billed is caught, for fees and for calls', async () => {
    const found = await findingsAfter(async (tx) => {
      const [account] = await loadAccounts(tx, { id: 1 });
      const { due } = unbilled({ ...account, billed: [] }, '2026-11');
      const subscriber = await tx.subscriber.findUnique({ where: { id: 1 } });
      await issueAndFollowUp(tx, context, [draftInvoice(subscriber, [{ account, due }], TODAY, '2026-11')]);
    });
    expect(found).toMatch(/^billed-usage: Contract U1, October 2026: with invoice FV\/2026\/11\/0004/);
    expect(found).toMatch(/billed-once: Contract U1, November 2026: .* FV\/2026\/11\/0001, FV\/2026\/11\/0004/);
  });

  test('the command and the page report what is found', async () => {
    const settings = { DATABASE_URL: db.url, IMPULS_TODAY: TODAY };
    expect(await impuls(['check'], settings)).toMatchObject({
      status: 0,
      stdout: expect.not.stringContaining('FAILED'),
    });

    await db.callImport.updateMany({ data: { rows: 5 } });
    const stdout = expect.stringMatching(/^FAILED +Every imported row.*\n +Import calls.csv: rows read: 5/);
    expect(await impuls(['check'], settings)).toMatchObject({ status: 1, stdout });
    await queueCheck(db, context);
    await runQueuedCheck(db, context.clock, 1);
    expect((await findLatestCheck(db)).results[0]).toMatchObject({ count: 1, findings: [{ href: '/imports/1' }] });
    expect(await countLatestFindings(db)).toBe(1);
    await db.callImport.updateMany({ data: { rows: 4 } });
  });
});
