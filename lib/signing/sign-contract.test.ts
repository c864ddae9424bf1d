import { expect, test } from 'vitest';
import { invoiceActivations } from '@/lib/billing/invoice-activations';
import { findOffers } from '@/lib/contracts/find-offers';
import { listAgreements } from '@/lib/contracts/list-agreements';
import { grantPromotion } from '@/lib/contracts/promotions';
import { money } from '@/lib/money/money';
import { setSeller } from '@/lib/settings/seller';
import { shippedTariffs } from '@/lib/tariffs/tariff-files';
import { billedLines, refusalOf, signOn } from '@/test/contracts';
import { addCalls, bill, contextOn, operatorWith, SELLER } from '@/test/operator';
import { pdfText } from '@/test/pdf';
import { findSummary } from './summary/find-summary';
import { renderSummaryPdf } from './summary/render-summary-pdf';

const HOME = { kind: 'consumer', planId: 'szafirowy-30', access: 'analog' };

test('an office signs for 24 months with users, numbers and phones, and is billed what it was quoted', async () => {
  const db = await operatorWith();
  const { history, summary } = await signOn(db, '2026-10-14', {
    planId: 'callex-biuro',
    termMonths: 24,
    start: '2026-10-17',
    addons: [{ addonId: 'user', quantity: 3 }],
    numbers: [{ number: '58 300 01 00', count: 11 }],
    purchases: [
      { serviceId: 'device', quantity: 2, detail: 'T31', quotedPrice: money('200'), regularPrice: money('300') },
    ],
  });
  expect(history.ref).toBe('U0001');
  expect(summary.quote).toMatchObject({
    monthly: { net: '261.00', gross: '321.03' },
    afterTerm: { from: '2028-10-14', net: '351.00' },
    // 24 × 60 on the plan, 24 × 3 × 10 on users, 400 on activation and 2 × 100 on phones.
    relief: { basis: 'net', amount: '2760.00' },
    invoices: { activation: { net: '699.00', withinDays: 7 }, first: { month: '2026-11', net: '391.50' } },
  });

  const [activation] = await invoiceActivations(db, contextOn('2026-10-17'), history.subscriberId);
  expect(activation.gross.toString()).toBe('859.77');
  expect(await billedLines(db, '2026-11')).toEqual([
    ['Abonament Call-eX Cloud Biuro (15/30 miesiąca)', '110.00'],
    ['Użytkownik × 3 (15/30 miesiąca)', '18.00'],
    ['Numer miejski (15/30 miesiąca)', '2.50'],
    ['Abonament Call-eX Cloud Biuro', '220.00'],
    ['Użytkownik × 3', '36.00'],
    ['Numer miejski', '5.00'],
  ]);
});

test('every plan can be signed, and its first invoices are the quoted ones', async () => {
  const db = await operatorWith();
  const quoted = [];
  for (const { plans, terms, access, customers } of shippedTariffs()) {
    for (const [index, plan] of plans.entries()) {
      const term = terms.at(-1 - (index % terms.length));
      const { history, summary } = await signOn(db, '2026-10-09', {
        kind: customers === 'consumer' ? 'consumer' : 'business',
        planId: plan.id,
        termMonths: term === 'indefinite' ? null : term,
        access: access[index % 2]?.id,
        longTermAcceptedBy: 'Łucja Przykładna',
      });
      const activation = await invoiceActivations(db, contextOn('2026-10-09'), history.subscriberId);
      expect(activation[0]?.gross.toString()).toBe(summary.quote.invoices.activation?.gross);
      quoted.push(summary.quote.invoices.first.gross);
    }
  }
  expect(quoted).toHaveLength(13);
  expect((await bill(db, '2026-11')).map(({ gross }) => gross)).toEqual(quoted);
  expect(await billedLines(db, '2026-11')).toEqual([]);
});

test('a customer group, a quoted number and a promotion each change the price', async () => {
  const db = await operatorWith();
  const grouped = await signOn(db, '2026-10-20', { planId: 'biznes-500', group: 'prot', start: '2026-11-01' });
  expect(grouped.summary.quote.invoices.first.net).toBe('90.00');

  const quotes = { quotedMonthly: money('45'), quotedActivation: money('80') };
  const free = { name: 'Na start', item: 'activation', net: null, percentOff: money('100'), until: null };
  const order = { planId: 'callex-cloud', numbers: [{ number: '+49 30 123456', quotes }], promotions: [free] };
  const { quote } = (await signOn(db, '2026-10-20', order)).summary;
  expect([quote.monthly.net, quote.invoices.activation.net, quote.relief]).toEqual(['145.00', '80.00', null]);
});

test('calls parked before the contract was entered go to it', async () => {
  const db = await operatorWith();
  await addCalls(db, ['2026-10-06T10:00:00+02:00', '585550101', 600]);
  const order = { planId: 'sekundowy', signed: '2026-10-01', start: '2026-10-01', numbers: [{ number: '583000001' }] };
  const { history } = await signOn(db, '2026-10-20', order);
  expect(await db.call.findMany()).toMatchObject([{ contractId: history.id, status: 'rated' }]);
});

test('a bad order is refused at its field, and leaves nothing behind', async () => {
  const db = await operatorWith({ plan: 'sekundowy' });
  const phone = { serviceId: 'device', quotedPrice: money('100'), regularPrice: money('150') };
  const cases = [
    [{ ...HOME, kind: 'business' }, 'customer-kind', 'plan'],
    [{ planId: 'sekundowy', termMonths: 12 }, 'term-not-offered', 'term'],
    [{ planId: 'sekundowy', ref: 'U1' }, 'contract-exists', 'ref'],
    [{ planId: 'sekundowy', start: '2026-10-19' }, 'starts-before-signing', 'start'],
    [{ planId: 'sekundowy', signed: '2026-10-21', start: '2026-10-21' }, 'signed-in-future', 'signed'],
    [
      { planId: 'sekundowy', numbers: [{ number: '583000002' }, { number: '583000001' }] },
      'number-assigned',
      'numbers.1.number',
    ],
    [{ planId: 'callex-biuro', addons: [{ addonId: 'call-recorder' }] }, 'addon-max', 'addons'],
    [
      { planId: 'callex-cloud', addons: [{ addonId: 'user', quantity: 10_000 }] },
      'quantity-invalid',
      'addons.user.quantity',
    ],
    [{ planId: 'callex-cloud', purchases: [{ serviceId: 'integrate' }] }, 'quote-missing', 'purchases.0.quotedPrice'],
    [{ planId: 'callex-cloud', purchases: [phone] }, 'relief-needs-term', 'purchases.0.regularPrice'],
    [{ planId: 'siptrunk-biz', termMonths: 12, purchases: [phone] }, 'relief-not-offered', 'purchases.0.regularPrice'],
    [{ ...HOME, numbers: [{ number: '583000002', count: 2 }] }, 'too-many-numbers', 'numbers.0.numbers'],
    [{ ...HOME, termMonths: 36 }, 'long-term-not-accepted', 'longTermAcceptedBy'],
  ];
  for (const [order, code, field] of cases) {
    expect(await refusalOf(signOn(db, '2026-10-20', order))).toMatchObject({ code, field });
  }
  expect([await db.contract.count(), await db.numberHolding.count(), await db.signing.count()]).toEqual([1, 1, 0]);
});

test('a list for consumers is not offered to a business', async () => {
  const db = await operatorWith();
  const idsFor = async (kind) => (await findOffers(db, '2026-10-01', kind)).map(({ id }) => id);
  expect(await idsFor('consumer')).toContain('telenovum-szafirowy-2013');
  expect(await idsFor('business')).toHaveLength(4);
});

test('36 months record who accepted them, and the summary stays as it was signed', async () => {
  const db = await operatorWith();
  const { history } = await signOn(db, '2026-10-20', {
    ...HOME,
    termMonths: 36,
    longTermAcceptedBy: 'Łucja Przykładna',
    numbers: [{ number: '583000001' }],
    addons: [{ addonId: 'minutes-fixed-40' }],
    energy: { reference: 'E/1', guaranteedFrom: '2026-10-20' },
  });
  const [{ id, signing }] = await listAgreements(db, history);
  expect(signing).toMatchObject({ enteredBy: 'test', longTermAcceptedBy: 'Łucja Przykładna' });
  const print = async () => renderSummaryPdf(await findSummary(db, history.id, id));
  const signed = await print();
  const text = await pdfText(signed);
  for (const words of [
    'Podsumowanie umowy nr U0001',
    'Numery 58 300 00 01',
    'Abonament Szafirowy 30 27,15 zł Pakiet 40 minut na stacjonarne 4,88 zł Razem netto 32,03 zł Razem z VAT 39,40 zł',
    'Ulga brutto 367,20 zł',
    'czas określony: 36 miesięcy, do 19.10.2029',
    '10,20 zł brutto w pakiecie Energia Łączy albo 8,00 zł brutto poza pakietem',
    'zaakceptował(a): Łucja Przykładna',
  ]) {
    expect(text).toContain(words);
  }

  const later = contextOn('2026-12-01');
  await setSeller(db, later, { ...SELLER, name: 'Inna Firma S.A.' });
  const promotion = {
    name: 'Wstecz',
    item: 'plan',
    net: money('1'),
    percentOff: null,
    from: '2026-10-20',
    until: null,
  };
  await grantPromotion(db, later, { contractId: history.id }, promotion);
  expect((await print()).equals(signed)).toBe(true);
  await expect(db.signing.updateMany({ data: { summary: {} } })).rejects.toThrow(/never changed/);
  expect(await findSummary(db, history.id + 1, id)).toBeNull();
});
