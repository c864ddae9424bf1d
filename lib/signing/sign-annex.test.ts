import { expect, test } from 'vitest';
import { quoteTermination } from '@/lib/charges/termination-quote';
import { addPurchase } from '@/lib/contracts/add-purchase';
import { listAgreements } from '@/lib/contracts/list-agreements';
import { grantPromotion } from '@/lib/contracts/promotions';
import { money, toAmount } from '@/lib/money/money';
import { billedLines, refusalOf, U1 } from '@/test/contracts';
import { bill, contextOn, operatorWith } from '@/test/operator';
import { pdfText } from '@/test/pdf';
import { signAnnex } from './sign-annex';
import { renderSummaryPdf } from './summary/render-summary-pdf';

const annexOn = (db, day, annex, target = U1) => signAnnex(db, contextOn(day), target, { from: day, ...annex });
const RUNNING = { signed: '2026-01-01', start: '2026-01-01', billed_until: '2026-09-30' };

test('a plan change in mid-month keeps the running term, and its relief is for what is left', async () => {
  const db = await operatorWith({ plan: 'siptrunk-biz', term: 12, ...RUNNING });
  await bill(db, '2026-10');
  const { history, summary } = await annexOn(db, '2026-10-20', { planId: 'siptrunk-biz-4xbri', termMonths: 'keep' });

  expect(await listAgreements(db, history)).toMatchObject([
    { signedOn: '2026-01-01', inForce: { until: '2026-10-19' }, termEnd: '2026-12-31', signing: null },
    { signedOn: '2026-10-20', inForce: { from: '2026-10-20' }, termEnd: '2026-12-31' },
  ]);
  // 12 × (499 − 399), and the 150 saved on activation, for 73 of the term's 365 days; a day later, for 72.
  expect(summary.quote.relief.amount).toBe('270.00');
  expect(toAmount(quoteTermination(history, '2026-10-20').byList)).toBe('266.30');
  expect(await pdfText(await renderSummaryPdf(summary))).toMatch(/nr U1, aneks 1.*Aneks nie zmienia okresu umowy/);

  // October is 19 days at 189 and 11 at 399, less the 189 invoiced.
  expect((await billedLines(db, '2026-11')).map(([, net]) => net)).toEqual(['77.00', '399.00']);
  expect((await billedLines(db, '2027-01')).map(([, net]) => net)).toEqual(['399.00', '499.00']);
});

test('a renewal starts a new term and a new relief, with no second activation', async () => {
  const db = await operatorWith({ plan: 'siptrunk-biz', term: 12, ...RUNNING });
  await bill(db, '2026-12');
  const renewal = { planId: 'siptrunk-biz', termMonths: 24, from: '2027-01-01' };
  const { history, summary } = await annexOn(db, '2026-12-10', renewal);
  expect(summary.quote).toMatchObject({
    relief: { amount: '3840.00' },
    afterTerm: { from: '2028-12-10' },
    invoices: null,
  });
  expect(quoteTermination(history, '2027-06-30').termEnd).toBe('2028-12-09');
  expect(await billedLines(db, '2027-01')).toEqual([['Abonament SIPTrunk Biz', '139.00']]);
});

test('a move to another list ends the add-ons and promotions that it lacks, and may cost the old list’s fee', async () => {
  const db = await operatorWith({ plan: 'biznes-500', addons: 'ivr-menu virtual-fax', ...RUNNING });
  const promotion = {
    name: 'Stały klient',
    item: 'plan',
    net: money('50'),
    percentOff: null,
    from: '2026-10-01',
    until: null,
  };
  await grantPromotion(db, contextOn('2026-10-01'), U1, promotion);
  await bill(db, '2026-10');
  const move = { planId: 'sekundowy', termMonths: null, from: '2026-11-01', feeServiceId: 'downgrade' };
  const { notes } = await annexOn(db, '2026-10-20', move);
  expect(notes.map(({ en }) => en)).toEqual([
    'IVR Menu ends on 2026-10-31: it is not sold on the new terms.',
    'The promotion "Stały klient" does not pass to the new plan.',
  ]);
  expect(await billedLines(db, '2026-11')).toEqual([
    ['Przejście na tańszy abonament', '49.00'],
    ['Abonament Plan Sekundowy', '6.00'],
    ['Faks na e-mail', '3.00'],
  ]);
});

test('what the new plan includes and cannot be had twice is no longer paid for', async () => {
  const db = await operatorWith({ plan: 'callex-cloud', addons: 'call-recorder user*2', ...RUNNING });
  await bill(db, '2026-10');
  const { notes } = await annexOn(db, '2026-10-20', { planId: 'callex-biuro', termMonths: 12, from: '2026-11-01' });
  expect(notes.map(({ en }) => en)).toEqual([
    'Call recording (10 GB) ends on 2026-10-31: the new plan includes it.',
    'User × 2 stays, paid for on top of the 10 that the new plan includes.',
  ]);
  expect(await billedLines(db, '2026-11')).toEqual([
    ['Abonament Call-eX Cloud Biuro', '250.00'],
    ['Użytkownik × 2', '34.00'],
  ]);
});

test('a mistaken annex is replaced by another from the same day', async () => {
  const db = await operatorWith({ plan: 'siptrunk-biz', ...RUNNING });
  await bill(db, '2026-10');
  await annexOn(db, '2026-10-20', { planId: 'siptrunk-pro-1xpri', termMonths: 24, from: '2026-11-01' });
  const { history } = await annexOn(db, '2026-10-21', { planId: 'siptrunk-biz', termMonths: 12, from: '2026-11-01' });
  expect((await listAgreements(db, history)).map(({ inForce }) => inForce?.from)).toEqual([
    '2026-01-01',
    undefined,
    '2026-11-01',
  ]);
  expect(await billedLines(db, '2026-11')).toEqual([['Abonament SIPTrunk Biz', '189.00']]);
});

test('an annex that breaks a rule is refused, and changes nothing', async () => {
  const db = await operatorWith(
    { plan: 'callex-cloud', term: 24, ...RUNNING },
    { plan: 'sekundowy', ...RUNNING },
    { plan: 'sekundowy', ...RUNNING, end: '2026-12-31' },
  );
  await addPurchase(db, contextOn('2026-10-20'), U1, { serviceId: 'training-2h', date: '2026-10-25' });
  const cases = [
    [U1, { planId: 'callex-biuro', termMonths: null }, 'annex-shortens-term'],
    [U1, { planId: 'callex-biuro', termMonths: 12 }, 'annex-shortens-term'],
    [U1, { planId: 'callex-cloud', termMonths: 'keep' }, 'annex-changes-nothing'],
    [U1, { planId: 'siptrunk-biz', termMonths: 24 }, 'purchase-stranded'],
    [U1, { planId: 'biznes-500', termMonths: 'keep', from: '2026-11-01' }, 'term-not-offered'],
    [U1, { planId: 'callex-biuro', termMonths: 24, from: '2026-10-19' }, 'starts-before-signing'],
    [U1, { planId: 'callex-biuro', termMonths: 24, signed: '2026-01-01', from: '2026-01-01' }, 'annex-too-early'],
    [{ ...U1, revision: 1 }, { planId: 'callex-biuro', termMonths: 24 }, 'contract-changed'],
    [{ contractId: 2 }, { planId: 'biznes-500', termMonths: 'keep' }, 'no-term-to-keep'],
    [{ contractId: 2 }, { planId: 'szafirowy-30', access: 'analog', termMonths: 12 }, 'customer-kind'],
    [{ contractId: 3 }, { planId: 'biznes-500', termMonths: 12 }, 'contract-ending'],
  ];
  for (const [target, annex, code] of cases) {
    expect((await refusalOf(annexOn(db, '2026-10-20', annex, target))).code).toBe(code);
  }
  expect(await db.agreement.count()).toBe(3);
});
