import { expect, test } from 'vitest';
import { chargeItemisedFee, listItemisedFees } from '@/lib/contracts/itemised-fee';
import { addCalls, bill, contextOn, operatorWith } from '@/test/operator';
import { readPdf } from '@/test/pdf';
import { itemisedMonthsOf, loadItemisedBill } from './itemised-bill';
import { itemisedCsv } from './itemised-csv';
import { itemisedPdf } from './itemised-pdf';

const today = '2026-11-02';
const month = '2026-10';
const TRUNK = { plan: 'siptrunk-biz', start: '2025-01-01', billed_until: '2026-12-31' };
const load = (db) => loadItemisedBill(db, today, { subscriberId: 1, month });

test("gives each of the subscriber's calls net and gross, and sums to the invoice's line", async () => {
  const db = await operatorWith(
    { ...TRUNK, contract: '=U1' },
    { ...TRUNK, plan: 'sekundowy', subscriber: 'A1' },
    TRUNK,
  );
  await addCalls(
    db,
    ['2026-10-01 00:00:00', '601000000', 12],
    ['2026-10-02 12:00:00', '601000000', 12],
    ['2026-10-03 12:00:00', '+4930123456', 61],
    ['2026-10-04 12:00:00', '116111', 300],
    ['2026-10-05 12:00:00', '601000000', 0],
    ['2026-10-31 23:59:59', '585550101', 600, { from: '583000002' }],
    ['2026-10-06 12:00:00', '601000999', 60, { from: '583000003' }],
    ['2026-11-01 00:00:00', '601000000', 60],
  );
  const itemised = await load(db);
  expect(itemisedCsv(itemised).split('\n')).toEqual([
    '\ufeffumowa,data,godzina,z numeru,na numer,rodzaj,sekundy,liczba SMS,netto,brutto',
    "'=U1,2026-10-01,00:00:00,583000001,601000000,Krajowe komórkowe,12,,0.02,0.03",
    "'=U1,2026-10-02,12:00:00,583000001,601000000,Krajowe komórkowe,12,,0.02,0.03",
    expect.stringMatching(/^'=U1,2026-10-03,12:00:00,583000001,'?\+4930123456,W trakcie wyceny,61,,,$/),
    expect.stringMatching(/^U2,2026-10-31,23:59:59,583000002,585550101,.*,600,,0.60,0.74$/),
    '',
  ]);
  const [invoice] = await bill(db, '2026-11');
  expect(itemised.contracts.map(({ net }) => net)).toEqual(invoice.lines.map(({ net }) => net));
  expect(itemisedMonthsOf(invoice)).toEqual([month]);

  const { text } = await readPdf(await itemisedPdf(itemised));
  expect(text).toContain('Zakład Próbny sp. z o.o., ul. Źródlana 1');
  expect(text).toContain('01.10.2026 00:00:00 58 300 00 01 601 000 000 Krajowe komórkowe 0:12 0,02 0,03');
  expect(text).toContain('Razem pozycji: 3 0,05 0,06');
});

test('a long bill loses no call between its pages', async () => {
  const db = await operatorWith(TRUNK);
  const numbers = Array.from({ length: 200 }, (_, index) => 100 + index);
  await addCalls(
    db,
    ...numbers.map((number) => [new Date(Date.UTC(2026, 9, 2, 0, number)).toISOString(), `601000${number}`, 60]),
  );
  const { pages, text } = await readPdf(await itemisedPdf(await load(db)));
  expect([...text.matchAll(/601 000 (\d{3})/g)].map(([, number]) => Number(number))).toEqual(numbers);
  expect(pages.map((page) => /Data i godzina.*(Strona \d z \d)/.exec(page)?.[1])).toEqual(
    [1, 2, 3, 4].map((page) => `Strona ${page} z 4`),
  );
});

test("offers the list's fee where there is one, once for a month", async () => {
  const consumer = { ...TRUNK, kind: 'consumer', subscriber: 'A1' };
  const db = await operatorWith(
    { ...consumer, plan: 'szafirowy-30', access: 'analog' },
    { ...consumer, plan: 'sekundowy' },
  );
  await addCalls(db, ['2026-10-02 12:00:00', '112', 12], ['2026-10-03 12:00:00', '112', 12, { from: '583000002' }]);
  const fees = async () =>
    (await listItemisedFees(db, today, 1)).map(({ contract, gross, isCharged }) => [
      contract,
      gross.toFixed(2),
      isCharged,
    ]);
  const charge = (contractId) => chargeItemisedFee(db, contextOn(today), { contractId, month });
  expect(await fees()).toEqual([['U1', '6.05', false]]);
  await expect(charge(2)).rejects.toThrow('no such fee');
  await charge(1);
  await expect(charge(1)).rejects.toThrow('charged already');
  expect(await fees()).toEqual([['U1', '6.05', true]]);
  expect(await bill(db, '2026-11', today)).toMatchObject([{ gross: '6.05' }]);
});
