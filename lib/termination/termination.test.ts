import { expect, test } from 'vitest';
import { issueTerminationCharge } from '@/lib/billing/one-off/issue-termination-charge';
import { loadHistory } from '@/lib/contract-history/load-histories';
import { loadDocuments } from '@/lib/documents/load-documents';
import { money } from '@/lib/money/money';
import { contract } from '@/test/history';
import { addCalls, bill, contextOn, operatorWith } from '@/test/operator';
import { terminationDocument } from './charge-document';
import { countChargesToIssue, findTermination } from './find-terminations';
import { terminateContract } from './give-notice';
import { endOfFees, endOfNotice } from './notice-period';
import { waiveCharge } from './waive-charge';
import { withdrawNotice } from './withdraw-notice';

const today = contextOn('2026-10-20');
const first = { contractId: 1 };
const NOTICE = { by: 'subscriber', noticeOn: '2026-10-20', lastDay: '2026-11-20' };
const FLAT = { plan: 'biznes-500', term: 12 };
const refusalOf = (work) =>
  work.then(
    () => null,
    ({ problems }) => problems[0].code,
  );

test("notice runs a month, but not past the term's end nor before service starts", () => {
  const history = contract('siptrunk-biz', { signed: '2026-01-01', start: '2026-01-10', termMonths: 12 });
  const days = ['2026-01-05', '2026-01-31', '2026-12-15', '2027-01-01'];
  expect(days.map((day) => endOfNotice(history, day))).toEqual([
    '2026-01-05',
    '2026-02-28',
    '2026-12-31',
    '2027-02-01',
  ]);
});

test('fees run to the end of the last month only on a list that bills it whole', () => {
  const ends = ['biznes-500', 'siptrunk-biz'].map((plan) => endOfFees(contract(plan), '2027-01-24'));
  expect(ends).toEqual(['2027-01-31', '2027-01-24']);
});

test('refuses what the notice rules forbid, in plain words at the field', async () => {
  const db = await operatorWith(FLAT);
  const tried = (changes) => refusalOf(terminateContract(db, today, first, { ...NOTICE, ...changes }));
  expect(await tried({ lastDay: '2026-11-19' })).toBe('notice-period');
  expect(await tried({ lastDay: '2026-10-19', agreed: true })).toBe('before-notice');
  expect(await tried({ noticeOn: '2026-10-21' })).toBe('notice-date');
  expect(await tried({ by: 'operator' })).toBe('fault-missing');
  expect(await tried({ waiver: { reason: null } })).toBe('waiver-reason');
  expect(await tried({ waiver: { reason: 'x', amount: money('10.01') } })).toBe('waiver-amount');
  expect(await tried({ lastDay: '2026-10-20', agreed: true })).toBeNull();
  expect(await tried({})).toBe('terminated');
});

test('queues the charge, which is issued once, from the last day on', async () => {
  const db = await operatorWith(FLAT);
  await terminateContract(db, today, first, NOTICE);
  expect(await db.mail.findMany()).toMatchObject([
    { subscriberId: 1, text: expect.stringMatching(/12,30\szł z VAT \(10,00\szł netto\)[^]*faktury@example.com$/) },
  ]);
  expect([await countChargesToIssue(db, '2026-11-19'), await countChargesToIssue(db, '2026-11-20')]).toEqual([0, 1]);
  expect(await refusalOf(issueTerminationCharge(db, today, 1))).toBe('still-in-service');

  const tries = await Promise.all([1, 2].map(() => refusalOf(issueTerminationCharge(db, contextOn('2026-11-20'), 1))));
  expect(tries.sort()).toEqual(['charge-issued', null]);
  expect(await loadDocuments(db, {})).toMatchObject([{ kind: 'invoice', net: '10.00', gross: '12.30' }]);
  expect(await refusalOf(withdrawNotice(db, today, first))).toBe('charge-issued');
});

test('a setting makes it a debit note, and a waiver lowers it', async () => {
  const db = await operatorWith(FLAT, FLAT);
  await terminationDocument.set(db, today, { kind: 'debit_note' });
  await terminateContract(db, today, first, { ...NOTICE, waiver: { reason: 'Awarie', amount: money('3') } });
  await waiveCharge(db, today, 1, { reason: 'Reklamacja', amount: money('2') });
  expect(await issueTerminationCharge(db, contextOn('2026-11-21'), 1)).toMatchObject({
    kind: 'debit_note',
    vat: '0.00',
    gross: '5.00',
  });

  await terminateContract(db, today, { contractId: 2 }, { ...NOTICE, waiver: { reason: 'Zgon abonenta' } });
  expect(await refusalOf(issueTerminationCharge(db, contextOn('2026-11-21'), 2))).toBe('no-charge');
});

test('a withdrawn notice gives back the numbers and their calls', async () => {
  const db = await operatorWith(FLAT);
  await terminateContract(db, today, first, NOTICE);
  expect(await addCalls(db, ['2026-11-21 12:00:00', '601000000', 60])).toMatchObject({ unrated: 1 });
  await withdrawNotice(db, contextOn('2026-11-22'), first);
  expect(await loadHistory(db, { id: 1 })).toMatchObject({ end: null, numbers: [{ until: null }] });
  expect([await findTermination(db, 1), (await db.call.findFirst()).charge]).toEqual([null, 77]);
});

test('a notice cannot be withdrawn once a number has a new holder', async () => {
  const db = await operatorWith(FLAT, FLAT);
  await terminateContract(db, today, first, NOTICE);
  await db.numberHolding.create({
    data: { contractId: 2, number: '583000001', class: 'standard', from: new Date('2026-12-01') },
  });
  expect(await refusalOf(withdrawNotice(db, today, first))).toBe('given-away');
});

test('a consumer who leaves before service starts is never billed', async () => {
  const db = await operatorWith({
    plan: 'callex-biuro',
    kind: 'consumer',
    term: 24,
    signed: '2026-10-15',
    start: '2026-11-10',
  });
  await terminateContract(db, today, first, { ...NOTICE, lastDay: '2026-10-20' });
  expect([
    await bill(db, '2026-12'),
    await countChargesToIssue(db, '2026-12-01'),
    await db.numberHolding.count(),
  ]).toEqual([[], 0, 0]);
});
