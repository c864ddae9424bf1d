import { expect, test } from 'vitest';
import { correctAmounts } from '@/lib/billing/corrections/correct-amounts';
import { loadInvoiceItems } from '@/lib/billing/corrections/invoice-items';
import { chargeItemisedFee } from '@/lib/contracts/itemised-fee';
import { money } from '@/lib/money/money';
import { addCalls, bill, contextOn as on, operatorWith } from '@/test/operator';
import { refusalCode } from '@/test/refusals';
import { acknowledgeComplaint } from './acknowledge-complaint';
import { answerComplaint } from './answer-complaint';
import { nextDeadlineOf } from './complaint';
import { loadDisputes } from './disputes';
import { COMPLAINT_VIEWS, findComplaint, listComplaints } from './list-complaints';
import { registerComplaint } from './register-complaint';
import { settleComplaint } from './settle-complaint';

const RECEIVED = '2026-11-05';

async function invoiced() {
  const db = await operatorWith({ plan: 'siptrunk-biz' }, { plan: 'sekundowy', kind: 'consumer', email: null });
  const [invoice, others] = await bill(db, '2026-11');
  const filing = { subscriberId: 1, channel: 'phone', description: 'Awaria', documentId: invoice.id };
  const register = (rest, today = RECEIVED) =>
    registerComplaint(db, on(today), { ...filing, disputed: money('24.60'), ...rest });
  const answer = (day, outcome, awarded) =>
    answerComplaint(db, on(day), { complaintId: 1, outcome, answer: 'Powody', awarded: awarded && money(awarded) });
  return { db, invoice, others, register, answer };
}

const disputedOn = async (db, day) =>
  ((await loadDisputes(db, day, [1])).get(1) ?? []).map(({ amount, until }) => [amount.toFixed(2), until]);

async function viewsOn(db, day) {
  const lists = await Promise.all(COMPLAINT_VIEWS.map((view) => listComplaints(db, day, { view, page: 1 })));
  return COMPLAINT_VIEWS.filter((_, index) => lists[index].total > 0);
}

test('a rejected complaint protects its amount for 21 days more', async () => {
  const { db, invoice, register, answer } = await invoiced();
  const complaint = await register({ receivedOn: RECEIVED }, '2026-11-07');
  expect(complaint).toMatchObject({ number: 'R/2026/0001', acknowledgeBy: '2026-11-19', answerBy: '2026-12-05' });
  expect(await viewsOn(db, '2026-11-07')).toEqual(['unanswered', 'unacknowledged']);

  const acknowledgement = await acknowledgeComplaint(db, on('2026-11-08'), 1);
  expect(acknowledgement.text).toContain(`R/2026/0001 z dnia 05.11.2026, dotyczącej dokumentu ${invoice.number}`);
  expect(acknowledgement.text).toContain('Odpowiemy do 05.12.2026');
  expect(await refusalCode(acknowledgeComplaint(db, on('2026-11-08'), 1))).toBe('complaint-acknowledged');
  expect([await viewsOn(db, '2026-11-27'), await viewsOn(db, '2026-11-28')]).toEqual([
    ['unanswered'],
    ['unanswered', 'urgent'],
  ]);
  expect(await disputedOn(db, '2026-12-05')).toEqual([['24.60', null]]);

  expect((await answer('2026-12-05', 'rejected')).text).toMatch(/Odmawiamy uznania[^]*Powody[^]*przed sądem/);
  expect(await db.mail.count({ where: { subject: { contains: 'R/2026/0001' }, channel: 'email' } })).toBe(2);
  expect(await disputedOn(db, '2026-12-26')).toEqual([['24.60', '2026-12-26']]);
  expect([await disputedOn(db, '2026-12-27'), await viewsOn(db, '2026-12-27')]).toEqual([[], []]);
});

test('after 30 days without an answer it is accepted, and stays out of dunning until it is settled', async () => {
  const { db, register, answer } = await invoiced();
  await register();
  expect((await findComplaint(db, '2026-12-05', 1)).state).toBe('open');
  const late = await findComplaint(db, '2026-12-06', 1);
  expect([late.state, late.awarded.toFixed(2), late.refundBy]).toEqual(['deemed_accepted', '24.60', '2027-01-04']);
  expect(await viewsOn(db, '2026-12-06')).toEqual(['unanswered', 'urgent', 'unsettled']);
  expect(await refusalCode(answer('2026-12-06', 'rejected'))).toBe('complaint-deemed-accepted');

  await answer('2026-12-06', 'upheld');
  expect(await disputedOn(db, '2027-06-01')).toEqual([['24.60', null]]);
  expect(await refusalCode(settleComplaint(db, on('2027-06-01'), { complaintId: 1 }))).toBe('settlement-unexplained');
  await settleComplaint(db, on('2027-06-01'), { complaintId: 1, note: 'Przelew' });
  expect(await disputedOn(db, '2027-06-01')).toEqual([]);
});

test('upheld in part, it is settled by a correction, and only the rest stays disputed', async () => {
  const { db, invoice, register, answer } = await invoiced();
  await register();
  for (const [outcome, awarded] of [
    ['partly_upheld'],
    ['partly_upheld', '24.60'],
    ['upheld', '1'],
    ['rejected', '1'],
  ]) {
    expect(await refusalCode(answer('2026-11-10', outcome, awarded))).toBe('award-mismatch');
  }
  const { text } = await answer('2026-11-10', 'partly_upheld', '12.30');
  expect(text).toContain('Przyznana kwota: 12,30\u00a0zł. Rozliczymy ją do 10.12.2026.');
  expect(nextDeadlineOf(await findComplaint(db, '2026-11-10', 1))).toEqual({ step: 'refund', by: '2026-12-10' });
  expect(await disputedOn(db, '2026-12-02')).toEqual([['12.30', null]]);

  const context = on('2026-11-12');
  const settle = (correctionId) => settleComplaint(db, context, { complaintId: 1, correctionId });
  expect(await refusalCode(settle(invoice.id))).toBe('correction-unfit');
  const [item] = await loadInvoiceItems(db, invoice.id);
  const amounts = { [item.id]: item.amount.minus(10) };
  const correction = await correctAmounts(db, context, { invoiceId: invoice.id, reason: 'Reklamacja', amounts });
  await settle(correction.id);
  expect(await disputedOn(db, '2026-11-12')).toEqual([['12.30', '2026-12-01']]);
  expect((await findComplaint(db, '2026-11-12', 1)).correction.number).toBe(correction.number);
  expect(await refusalCode(settle(correction.id))).toBe('nothing-to-settle');
});

test('what cannot be true is refused, and leaves no gap in the numbers', async () => {
  const { db, invoice, others, register } = await invoiced();
  expect(await refusalCode(register({ receivedOn: '2026-11-06' }))).toBe('received-in-future');
  expect(await refusalCode(register({ documentId: others.id }))).toBe('document-unknown');
  expect(await refusalCode(register({ disputed: money(invoice.gross).plus('0.01') }))).toBe('disputed-above-invoice');
  expect(await refusalCode(register({ disputed: money('-1') }))).toBe('negative-amount');

  const atDesk = await register({ subscriberId: 2, documentId: null, disputed: null, channel: 'in_person' });
  expect(atDesk).toMatchObject({ number: 'R/2026/0001', acknowledgedOn: RECEIVED });
  expect(
    await db.mail.count({ where: { subscriberId: 2, channel: 'post', subject: { contains: atDesk.number } } }),
  ).toBe(1);
  expect((await loadDisputes(db, RECEIVED)).size).toBe(0);

  const stale = await register({}, '2027-11-02');
  expect(await findComplaint(db, '2027-11-02', stale.id)).toMatchObject({
    number: 'R/2027/0001',
    mayBeOutOfTime: true,
  });
});

test('agents who act at once get separate numbers, and only one answer goes out', async () => {
  const { db, register, answer } = await invoiced();
  const filed = await Promise.all([register(), register()]);
  expect(filed.map(({ number }) => number).sort()).toEqual(['R/2026/0001', 'R/2026/0002']);
  const answers = await Promise.allSettled([answer(RECEIVED, 'upheld'), answer(RECEIVED, 'rejected')]);
  expect(answers.flatMap(({ reason }) => reason?.problems[0].code ?? [])).toEqual(['complaint-answered']);
  expect(await db.mail.count({ where: { subject: { startsWith: 'Odpowiedź' } } })).toBe(1);
});

test('only a complaint that succeeds returns the fees for the itemised bill of its month, once', async () => {
  const db = await operatorWith({ plan: 'szafirowy-30', kind: 'consumer', access: 'analog', addons: 'itemised-bill' });
  await addCalls(db, ['2026-10-10 10:00:00', '501234567', 60]);
  const [invoice] = await bill(db, '2026-11');
  await chargeItemisedFee(db, on(RECEIVED), { contractId: 1, month: '2026-10' });
  async function decide(outcome) {
    const filing = { subscriberId: 1, channel: 'phone', description: 'Nie dzwoniłem', documentId: invoice.id };
    const { id: complaintId } = await registerComplaint(db, on(RECEIVED), filing);
    return (await answerComplaint(db, on(RECEIVED), { complaintId, outcome, answer: 'Powody' })).text;
  }
  expect(await decide('rejected')).not.toContain('wykaz');
  expect(await decide('upheld')).toContain('Opłatę za wykaz połączeń (październik 2026) anulujemy');
  expect(await decide('upheld')).not.toContain('wykaz');

  const lines = (await bill(db, '2026-12')).flatMap((document) => document.lines);
  expect(
    lines
      .filter(({ description }) => /wykaz/i.test(description))
      .map(({ net }) => net)
      .sort(),
  ).toEqual(['-2.46', '2.46']);
});
