import { expect, test } from 'vitest';
import { correctToZero } from '@/lib/billing/corrections/correct-to-zero';
import { addDays } from '@/lib/calendar/dates';
import { enterPayment, writeOff } from '@/lib/cashier/receive-money';
import { checkBooks } from '@/lib/check/check-books';
import { answerComplaint } from '@/lib/complaints/answer-complaint';
import { registerComplaint } from '@/lib/complaints/register-complaint';
import { runDaily } from '@/lib/daily/run-daily';
import { inTransaction } from '@/lib/db/client';
import { fromDbDate } from '@/lib/db/columns';
import { lock } from '@/lib/db/locks';
import { changeMail } from '@/lib/delivery/change-mail';
import { money } from '@/lib/money/money';
import { cancelPayment } from '@/lib/payments/reverse-payment';
import { blockedSubscribers } from '@/lib/restrictions/blocked-subscribers';
import { taskList } from '@/lib/worker/tasks';
import { bill, contextOn as on, linesOf, operatorWith } from '@/test/operator';
import { pdfText } from '@/test/pdf';
import { refusalCode } from '@/test/refusals';
import { approveSteps } from './approve-steps';
import { issueArrearsStatement } from './issue-arrears-statement';
import { loadStanding } from './load-standings';
import { recordPromise, withdrawPromise } from './promises';
import { countToReview, reviewDunning } from './review';
import { getRules, setRules } from './settings';

/** October's invoice is due on Thursday the 15th. */
async function debtor(contract = {}) {
  const db = await operatorWith({ plan: 'biznes-500', start: '2026-09-01', billed_until: '2026-09-30', ...contract });
  const [invoice] = await bill(db, '2026-10');
  const daily = async (...days) => {
    for (const day of days) expect((await runDaily(db, on(day))).flatMap(({ failures }) => failures)).toEqual([]);
  };
  return {
    db,
    invoice,
    daily,
    dailyFrom: async (first, last) => {
      for (let day = first; day <= last; day = addDays(day, 1)) await daily(day);
    },
    pay: (day, amount) =>
      enterPayment(db, on(day), { subscriberId: 1, amount: money(amount), paidOn: day, method: 'hand', title: '' }),
    approve: (day, step) => approveSteps(db, on(day), [{ subscriberId: 1, step }]),
    isBlocked: async (day) => (await blockedSubscribers(db, day)).has(1),
    steps: async () =>
      (await db.dunningEvent.findMany({ orderBy: [{ caseId: 'asc' }, { step: 'asc' }] })).map(
        ({ step, takenOn }) => `${fromDbDate(takenOn)} ${step}`,
      ),
    fees: async () => (await db.purchase.findMany({ orderBy: { id: 'asc' } })).map(({ serviceId }) => serviceId),
    noticeText: async (id) => pdfText((await db.dunningNotice.findUniqueOrThrow({ where: { id } })).pdf),
    changeRules: async (changes) =>
      setRules(db, on('2026-10-01'), { ...(await getRules(db)), minimum: money('5'), ...changes }),
  };
}

const inPolish = (amount) => amount.replace('.', ',');

test('a debtor goes through every stage, and back', async () => {
  const { db, invoice, daily, dailyFrom, pay, approve, isBlocked, steps, fees, noticeText } = await debtor({
    term: 12,
  });

  await daily('2026-10-15', '2026-10-16', '2026-10-16', '2026-10-23');
  expect(await steps()).toEqual(['2026-10-16 demand']);
  expect(await isBlocked('2026-10-23')).toBe(false);
  const demand = await noticeText(1);
  expect(demand).toContain(`Wzywamy do zapłaty ${inPolish(invoice.gross)} zł w terminie 7 dni`);
  expect(demand).toContain('do 23.10.2026');
  expect(demand).toContain(`${invoice.number} 01.10.2026 15.10.2026 1`);
  const mail = await db.mail.findFirstOrThrow({ where: { documentId: null }, include: { attachments: true } });
  expect([mail.to, mail.subject]).toEqual(['zaklad@example.com', 'Wezwanie do zapłaty nr W/2026/00001']);
  expect(mail.text).toContain(`Tytuł przelewu: ${invoice.number}`);
  expect(demand).toContain('Zapłać w aplikacji banku');
  expect(await pdfText(mail.attachments[0].bytes)).toBe(demand);

  await daily('2026-10-24');
  expect(await isBlocked('2026-10-24')).toBe(true);
  await pay('2026-10-26', '10.00');
  expect(await isBlocked('2026-10-26')).toBe(true);

  const [november] = await bill(db, '2026-11');
  expect(november.gross).toBe(invoice.gross);
  await dailyFrom('2026-10-31', '2026-11-05');
  await daily('2026-11-12');
  expect(await refusalCode(approve('2026-11-12', 'termination_notice'))).toBe('step-not-due');
  await daily('2026-11-13', '2026-11-17');
  expect(await countToReview(db, '2026-11-17', 'approval')).toBe(1);
  expect(await refusalCode(approve('2026-11-17', 'termination'))).toBe('step-not-due');
  await approve('2026-11-17', 'termination_notice');
  expect(await noticeText(3)).toMatch(new RegExp(`rozwiążemy umowę U1.*${invoice.number}.*${november.number}`));

  expect(await refusalCode(approve('2026-11-24', 'termination'))).toBe('step-not-due');
  await daily('2026-11-25');
  expect(await db.termination.count()).toBe(0);
  const [{ charges }] = await approve('2026-11-25', 'termination');
  expect(charges.map(({ contract, amount }) => [contract, amount.toFixed(2)])).toEqual([['U1', '10.00']]);
  expect(fromDbDate((await db.contract.findFirstOrThrow()).end)).toBe('2026-11-25');
  await approve('2026-12-10', 'collection');
  expect(await steps()).toEqual([
    '2026-10-16 demand',
    '2026-10-24 block',
    '2026-11-01 second_notice',
    '2026-11-05 suspension',
    '2026-11-17 termination_notice',
    '2026-11-25 termination',
    '2026-12-10 collection',
  ]);

  await pay('2026-12-14', money(invoice.gross).times(2).minus(10).toFixed(2));
  await daily('2026-12-15');
  expect((await reviewDunning(db, '2026-12-15', { page: 1 })).cases.rows).toEqual([]);
  expect(await db.restriction.count({ where: { until: null } })).toBe(0);
  expect(await fees()).toEqual([]);
  expect(await noticeText(1)).toBe(demand);
  await expect(db.dunningNotice.updateMany({ data: { amount: '1' } })).rejects.toThrow();
  expect((await checkBooks(db, '2026-12-15')).flatMap(({ findings }) => findings)).toEqual([]);
});

test('payment restores service for the fee, and its reversal starts again from a demand', async () => {
  const { db, invoice, daily, pay, isBlocked, steps } = await debtor();
  await daily('2026-10-16', '2026-10-24', '2026-11-01', '2026-11-05');
  await pay('2026-11-06', invoice.gross);
  expect(await isBlocked('2026-11-06')).toBe(false);
  const [next] = await bill(db, '2026-11', '2026-11-06');
  expect(linesOf(next).filter(([name]) => name.includes('Wznowienie'))).toEqual([['Wznowienie usługi', '30.00']]);

  await cancelPayment(db, on('2026-11-09'), { paymentId: 1, reason: 'Pomyłka' });
  await daily('2026-11-09', '2026-11-16');
  expect(await isBlocked('2026-11-16')).toBe(false);
  await daily('2026-11-17');
  expect((await steps()).slice(4)).toEqual(['2026-11-09 demand', '2026-11-17 block']);
});

test('months without a run skip nothing, and a later debt gets a demand of its own', async () => {
  const { db, invoice, daily, pay, isBlocked, steps, noticeText } = await debtor();
  await daily('2026-10-16');
  const [november] = await bill(db, '2026-11');
  await daily('2027-03-01', '2027-03-01', '2027-03-02');
  await pay('2027-03-03', invoice.gross);
  expect(await isBlocked('2027-03-03')).toBe(false);
  await daily('2027-03-03');
  expect(await steps()).toEqual(['2026-10-16 demand', '2027-03-01 block', '2027-03-03 demand']);
  expect(await noticeText(2)).toContain(november.number);
  expect(await noticeText(2)).not.toContain(invoice.number);
});

const correct = (db, invoice) =>
  correctToZero(db, on('2026-10-26'), { invoiceId: invoice.id, reason: 'Błąd', charges: 'forgive' });

test.each([
  ['a correction', correct],
  ['a write-off', (db, invoice) => writeOff(db, on('2026-10-26'), { documentId: invoice.id, reason: 'Ugoda' })],
])('%s that clears the debt lifts the block at once', async (_, clear) => {
  const { db, invoice, daily, isBlocked } = await debtor();
  await daily('2026-10-16', '2026-10-24');
  expect(await isBlocked('2026-10-26')).toBe(true);
  await clear(db, invoice);
  expect(await isBlocked('2026-10-26')).toBe(false);
});

test('a correction made while calls are being rated leaves the lifting to a job', async () => {
  const { db, invoice, daily, isBlocked } = await debtor();
  await daily('2026-10-16', '2026-10-24');
  await inTransaction(db, async (rating) => {
    await lock(rating, 'rating');
    await correct(db, invoice);
  });
  const [{ payload }] = await db.$queryRaw`
    SELECT payload FROM graphile_worker._private_jobs JOIN graphile_worker.jobs USING (id)
    WHERE task_identifier = 'lift-blocks'`;
  await taskList(db, on('2026-10-26').clock)['lift-blocks'](payload);
  expect(await isBlocked('2026-10-26')).toBe(false);
});

test("a letter's clock starts after the days for the post, counted from when it was really posted", async () => {
  const { db, daily } = await debtor({ email: null });
  await daily('2026-10-16');
  const { mailId: id } = await db.dunningNotice.findFirstOrThrow();
  expect((await loadStanding(db, '2026-10-17', 1)).next.on).toBe('2026-10-29');

  await changeMail(db, on('2026-10-17'), { id, change: 'cancel' });
  await daily('2026-10-29');
  expect(await countToReview(db, '2026-10-29', 'undelivered')).toBe(1);
  await changeMail(db, on('2026-10-29'), { id, change: 'retry' });
  await changeMail(db, on('2026-10-29'), { id, change: 'posted' });
  expect(await loadStanding(db, '2026-10-29', 1)).toMatchObject({
    hold: null,
    next: { step: 'block', on: '2026-11-11' },
  });
});

test('an e-mail that has not left is reported, and by a setting holds the case until its days have run', async () => {
  const { db, daily, steps, changeRules } = await debtor();
  await daily('2026-10-16');
  expect((await reviewDunning(db, '2026-10-17', { page: 1 })).runningUnsent).toBe(1);
  expect(await countToReview(db, '2026-10-17', 'undelivered')).toBe(1);

  await changeRules({ waitsForSending: true });
  await daily('2026-10-24');
  expect((await loadStanding(db, '2026-10-24', 1)).hold).toEqual({ reason: 'unsent' });
  await db.mail.updateMany({ data: { status: 'sent', sentAt: new Date('2026-10-27T09:00:00Z') } });
  await daily('2026-11-03', '2026-11-04');
  expect(await steps()).toEqual(['2026-10-16 demand', '2026-11-04 block']);
  expect(await countToReview(db, '2026-11-04', 'undelivered')).toBe(0);
});

test.each([
  ['letter', { email: null }],
  ['e-mail', {}],
])('a demand by %s that is paid while it waits is not sent', async (_, contract) => {
  const { db, invoice, daily, pay, fees } = await debtor(contract);
  await daily('2026-10-16');
  await pay('2026-10-17', invoice.gross);
  expect((await db.mail.findFirstOrThrow({ where: { documentId: null } })).status).toBe('cancelled');
  expect(await fees()).toEqual([]);
});

test('a promise holds dunning to its last day, and may restore service', async () => {
  const { db, daily, isBlocked, steps, fees } = await debtor();
  const promise = (day, payBy, restoreService) =>
    recordPromise(db, on(day), { subscriberId: 1, payBy, note: '', restoreService });
  expect(await refusalCode(promise('2026-10-15', '2026-10-20'))).toBe('nothing-overdue');
  await daily('2026-10-16');
  expect(await refusalCode(promise('2026-10-20', '2026-11-20'))).toBe('promise-date');
  expect(await refusalCode(promise('2026-10-20', '2026-10-27', true))).toBe('nothing-to-restore');
  await promise('2026-10-20', '2026-10-27');
  await daily('2026-10-27', '2026-10-28');

  await promise('2026-10-29', '2026-11-10', true);
  expect(await isBlocked('2026-10-29')).toBe(false);
  expect(await fees()).toEqual(['reconnection']);
  await daily('2026-11-02');
  await withdrawPromise(db, on('2026-11-03'), 1);
  await daily('2026-11-03');
  expect(await steps()).toEqual(['2026-10-16 demand', '2026-10-28 block', '2026-11-03 demand']);
});

test('only the undisputed part is pursued, and the rest 21 days after the complaint fails', async () => {
  const { db, invoice, daily, pay, isBlocked, steps, fees, noticeText } = await debtor();
  const undisputed = money(invoice.gross).minus(20).toFixed(2);
  const complaint = { subscriberId: 1, channel: 'phone', description: 'Za drogo', documentId: invoice.id };
  await registerComplaint(db, on('2026-10-10'), { ...complaint, disputed: money('20') });
  await daily('2026-10-16', '2026-10-24');
  expect(await noticeText(1)).toContain(`Wzywamy do zapłaty ${inPolish(undisputed)} zł`);
  await pay('2026-10-26', undisputed);
  expect(await isBlocked('2026-10-26')).toBe(false);
  expect(await fees()).toEqual(['reconnection']);

  await answerComplaint(db, on('2026-11-02'), { complaintId: 1, outcome: 'rejected', answer: 'Zgodnie z cennikiem' });
  await daily('2026-11-23', '2026-11-24');
  expect((await steps()).slice(2)).toEqual(['2026-11-24 demand']);
});

test('a complaint about the whole debt restores service free of charge', async () => {
  const { db, invoice, daily, isBlocked, fees } = await debtor();
  await daily('2026-10-16', '2026-10-24');
  const complaint = { subscriberId: 1, channel: 'phone', description: 'Nie działało', disputed: money(invoice.gross) };
  await registerComplaint(db, on('2026-10-26'), complaint);
  await daily('2026-10-27');
  expect(await isBlocked('2026-10-27')).toBe(false);
  expect(await fees()).toEqual([]);
});

test('settings lengthen periods and ask for approval, but shorten nothing', async () => {
  const { db, daily, approve, steps, changeRules } = await debtor();
  expect(await refusalCode(changeRules({ demandDays: 6 }))).toBe('period-out-of-range');
  await changeRules({ demandDays: 14, approvalFrom: 'demand' });
  await daily('2026-10-16');
  expect(await countToReview(db, '2026-10-16', 'approval')).toBe(1);
  await approve('2026-10-19', 'demand');
  await changeRules({ demandDays: 7, approvalFrom: 'termination_notice' });
  await daily('2026-11-02', '2026-11-03');
  expect(await steps()).toEqual(['2026-10-19 demand', '2026-11-03 block']);
});

test('two runs at once send one demand', async () => {
  const { db, daily } = await debtor();
  await Promise.all([daily('2026-10-16'), daily('2026-10-16')]);
  expect(await db.dunningNotice.count()).toBe(1);
});

test.each([
  ['biznes-500', ['arrears-statement']],
  ['sekundowy', []],
])('a statement of arrears on %s is charged as its list says, and is no demand', async (plan, charged) => {
  const { db, invoice, steps, fees, noticeText } = await debtor({ plan });
  await issueArrearsStatement(db, on('2026-10-20'), 1);
  expect(await noticeText(1)).toContain(`zaległość na dzień 20.10.2026 wynosi ${inPolish(invoice.gross)} zł`);
  expect(await fees()).toEqual(charged);
  expect(await steps()).toEqual([]);
});
