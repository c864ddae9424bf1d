import { expect, test } from 'vitest';
import { runDaily } from '@/lib/daily/run-daily';
import { signAnnex } from '@/lib/signing/sign-annex';
import { U1 } from '@/test/contracts';
import { contextOn, operatorWith } from '@/test/operator';
import { listContracts } from './list-contracts';
import { findTermNotice, sendTermNotices } from './send-term-notices';

const YEAR = { term: 12, start: '2026-01-01', billed_until: '2026-09-30' };

async function noticesOn(db, day) {
  const { done, failures } = (await runDaily(db, contextOn(day))).find(({ id }) => id === 'term-notices');
  expect(failures).toEqual([]);
  return done;
}

test('a subscriber is warned once for each term, with the fee to come and the best offers', async () => {
  const db = await operatorWith({ plan: 'siptrunk-biz', ...YEAR });
  const sent = [];
  for (const day of ['2026-11-15', '2026-11-16', '2026-11-17']) sent.push(await noticesOn(db, day));
  expect(sent).toEqual([0, 1, 0]);

  const [letter] = await db.mail.findMany();
  expect(letter).toMatchObject({ to: 'zaklad@example.com', subject: 'Umowa U1: okres umowy kończy się 31.12.2026' });
  const text = letter.text.replaceAll('\u00a0', ' ');
  expect(text).toContain('opłata miesięczna wyniesie 367,77 zł z VAT zamiast 232,47 zł');
  expect(text.split('\n').filter((line) => line.startsWith('–'))).toEqual([
    '– SIPTrunk Biz, 24 miesiące: 170,97 zł z VAT (139,00 zł netto)',
    '– SIPTrunk Biz, 12 miesięcy: 232,47 zł z VAT (189,00 zł netto)',
    '– SIPTrunk Biz 4xBRI, 24 miesiące: 293,97 zł z VAT (239,00 zł netto)',
    '– SIPTrunk PRO 1xPRI, 24 miesiące: 613,77 zł z VAT (499,00 zł netto)',
  ]);

  const annex = (day, planId, termMonths) => signAnnex(db, contextOn(day), U1, { planId, termMonths, from: day });
  await annex('2026-11-20', 'siptrunk-biz-4xbri', 'keep');
  expect(await noticesOn(db, '2026-11-21')).toBe(0);
  await annex('2026-12-01', 'siptrunk-biz', 12);
  expect(await noticesOn(db, '2027-10-20')).toBe(1);
});

test('a missed day is caught up, by post where there is no e-mail; nobody is warned needlessly', async () => {
  const db = await operatorWith(
    { kind: 'consumer', plan: 'szafirowy-30', access: 'analog', email: null, energy_until: '2028-12-31', ...YEAR },
    { plan: 'siptrunk-biz', ...YEAR, end: '2026-12-31' },
    { plan: 'siptrunk-biz', ...YEAR },
    { plan: 'siptrunk-biz', ...YEAR, start: '2025-11-01' },
    { plan: 'sekundowy' },
  );
  await signAnnex(
    db,
    contextOn('2026-11-01'),
    { contractId: 3 },
    { planId: 'siptrunk-biz', termMonths: 24, from: '2027-01-01' },
  );
  expect((await listContracts(db, '2026-11-25', { view: 'ending', page: 1 })).rows.map(({ ref }) => ref)).toEqual([
    'U1',
  ]);
  expect(await noticesOn(db, '2026-11-25')).toBe(1);
  expect(await findTermNotice(db, 1, '2026-12-31')).toEqual({ sentOn: '2026-11-25', byPost: true });
  const [{ text }] = await db.mail.findMany();
  expect(text).toMatch(/24 miesiące, w pakiecie Energia Łączy: 34,90/);
  expect(text).not.toContain('36 miesięcy');
});

test('after the term, the best offers are repeated once a year, unless the contract is ending', async () => {
  const db = await operatorWith(
    { plan: 'siptrunk-biz', ...YEAR },
    { plan: 'siptrunk-biz', ...YEAR, end: '2027-12-31' },
    { plan: 'sekundowy' },
  );
  const sent = [];
  for (const day of ['2027-01-01', '2027-11-15', '2027-11-16', '2027-12-31', '2028-11-20']) {
    for (const id of [1, 2, 3]) if (await sendTermNotices(db, contextOn(day), id)) sent.push([day, id]);
  }
  expect(sent).toEqual([
    ['2027-11-16', 1],
    ['2028-11-20', 1],
  ]);
  const [{ subject, text }] = await db.mail.findMany();
  expect(subject).toBe('Umowa U1: coroczna informacja o ofertach');
  expect(text).toMatch(/wynosi 367,77\szł z VAT.*– SIPTrunk Biz, 24 miesiące: 170,97/s);
});

test('two runs at once write one letter', async () => {
  const db = await operatorWith({ plan: 'siptrunk-biz', ...YEAR });
  const sent = await Promise.all([1, 2].map(() => sendTermNotices(db, contextOn('2026-11-20'), 1)));
  expect([sent.toSorted(), await db.mail.count()]).toEqual([[0, 1], 1]);
});
