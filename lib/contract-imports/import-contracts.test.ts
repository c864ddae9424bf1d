import { expect, test } from 'vitest';
import { loadHistory } from '@/lib/contract-history/load-histories';
import { bill, contextOn, contractsCsv, operatorWith } from '@/test/operator';
import { importContracts } from './import-contracts';

const context = contextOn('2026-10-01');
const HOME = { plan: 'szafirowy-30', kind: 'consumer', access: 'analog' };

const errorsOf = (db, ...rows) =>
  importContracts(db, context, contractsCsv(...rows)).then(
    () => [],
    ({ problems }) => problems.map(({ place, field, code }) => `${place} ${field} ${code}`),
  );

test("takes a customer group's prices, and withholds the package's from a subscriber in arrears at signing", async () => {
  const db = await operatorWith(HOME, { plan: 'biznes-500', price_group: 'prot' });
  expect((await bill(db, '2026-10')).map(({ net }) => net)).toEqual(['35.45', '90.00']);
  expect(
    await errorsOf(db, { plan: 'biznes-500', contract: 'U9', subscriber: 'A9', numbers: null, price_group: 'x' }),
  ).toEqual(['contracts.csv:2 price_group group-unknown']);

  const line = { ...HOME, subscriber: 'A1', term: 12, start: '2026-11-01', energy_until: '2029-01-01', numbers: null };
  const rows = contractsCsv({ ...line, contract: 'U3', signed: '2026-10-10' }, { ...line, contract: 'U4' });
  const { warnings } = await importContracts(db, contextOn('2026-11-01'), rows);
  expect(warnings).toMatchObject([{ en: expect.stringMatching(/^contracts.csv:3: energy_until: .*43.60.*outside/) }]);
  const [{ lines }] = await bill(db, '2026-11');
  expect(lines.map(({ net }) => net)).toEqual(['35.45', '31.38', '33.33']);
});

test('takes no invoice for arrears before it is overdue, though the row is signed after its due date', async () => {
  const db = await operatorWith(HOME);
  await bill(db, '2026-10');
  const line = { ...HOME, subscriber: 'A1', term: 12, start: '2026-11-01', energy_until: '2029-01-01', numbers: null };
  const warningsOn = async (today, contract) =>
    (await importContracts(db, contextOn(today), contractsCsv({ ...line, contract }))).warnings;
  expect(await warningsOn('2026-10-15', 'U2')).toEqual([]);
  expect(await warningsOn('2026-10-16', 'U3')).toMatchObject([{ en: expect.stringMatching(/on 2026-10-16 .*43.60/) }]);
  const [{ lines }] = await bill(db, '2026-11');
  expect(lines.map(({ net }) => net)).toEqual(['35.45', '31.38', '33.33']);
});

test('stores each contract under its subscriber, with what it holds', async () => {
  const db = await operatorWith();
  const rows = [
    { plan: 'callex-biuro', term: 24, signed: '2026-09-20', addons: 'user*5' },
    { subscriber: 'A1', plan: 'sekundowy' },
  ];
  expect(await importContracts(db, context, contractsCsv(...rows))).toEqual({
    subscribers: 1,
    contracts: 2,
    warnings: [],
  });
  expect(await loadHistory(db, { ref: 'U1' })).toMatchObject({
    agreements: [
      { planId: 'callex-biuro', termMonths: 24, signed: '2026-09-20', tariff: { id: 'datera-callex-2024' } },
    ],
    addons: [{ addonId: 'user', quantity: 5, from: '2026-10-01' }],
    numbers: [{ number: '583000001', class: 'standard', until: null }],
  });
  expect(await db.auditEntry.count({ where: { action: 'contract.imported' } })).toBe(2);
});

test('lists every error with its line, and stores nothing', async () => {
  const db = await operatorWith();
  const errors = await errorsOf(
    db,
    { plan: 'sekundowy' },
    { plan: 'platynowy' },
    { plan: 'sekundowy', term: 24, addons: 'jacuzzi' },
    { plan: 'sekundowy', nip: '1234567890' },
    { ...HOME, access: null },
    { ...HOME, numbers: '583000100 583000101', addons: 'nt-lease' },
    { plan: 'callex-contact-center', addons: 'no-limit', energy_until: '2027-01-01' },
    { plan: 'sekundowy', numbers: '583000001' },
  );
  expect(errors).toEqual([
    'contracts.csv:3 plan plan-unknown',
    'contracts.csv:4 addons addon-unknown',
    'contracts.csv:4 term term-not-offered',
    'contracts.csv:5 nip invalid-nip',
    'contracts.csv:6 access access-not-offered',
    'contracts.csv:7 addons addon-access',
    'contracts.csv:7 numbers too-many-numbers',
    'contracts.csv:8 addons addon-excluded',
    'contracts.csv:8 energy_until package-not-offered',
    'contracts.csv:9 numbers number-held',
  ]);
  expect([await db.subscriber.count(), await db.contract.count()]).toEqual([0, 0]);
});

test('refuses what clashes with stored contracts', async () => {
  const db = await operatorWith({ plan: 'sekundowy' });
  expect(await errorsOf(db, { plan: 'sekundowy' })).toEqual(['contracts.csv:2 contract contract-exists']);
  expect(await errorsOf(db, { plan: 'sekundowy', contract: 'U2', name: 'Inna firma' })).toEqual([
    'contracts.csv:2 name subscriber-differs',
    'contracts.csv:2 numbers number-held',
  ]);
});

test('takes a contract that could not be sold today but can be billed, with a warning', async () => {
  const db = await operatorWith();
  const { warnings } = await importContracts(
    db,
    context,
    contractsCsv({ plan: 'callex-biuro', addons: 'call-recorder' }),
  );
  expect(warnings).toMatchObject([{ en: expect.stringMatching(/^contracts.csv:2: addons: .*at most 1/) }]);
});

test("takes a subscriber's consent to e-invoices from any of their rows, given an address", async () => {
  const db = await operatorWith();
  const consenting = { plan: 'sekundowy', e_invoice_consent: '06.09.2026' };
  expect(await errorsOf(db, { ...consenting, email: null })).toEqual([
    'contracts.csv:2 e_invoice_consent consent-without-email',
  ]);
  await importContracts(
    db,
    context,
    contractsCsv(consenting, { subscriber: 'A1', plan: 'sekundowy' }, { plan: 'sekundowy' }),
  );
  expect(await db.subscriber.findMany({ orderBy: { ref: 'asc' } })).toMatchObject([
    { eInvoiceConsent: new Date('2026-09-06') },
    { eInvoiceConsent: null },
  ]);
});

test('judges and stores a long file as a whole, though it takes a batch at a time', async () => {
  const db = await operatorWith();
  const plain = { plan: 'sekundowy' };
  const between = Array(520).fill(plain);
  expect(
    await errorsOf(
      db,
      { ...plain, term: 24 },
      ...between,
      { ...plain, numbers: '583000001' },
      { ...plain, contract: 'U1' },
      { ...plain, subscriber: 'A1', city: 'Sopot' },
    ),
  ).toEqual([
    'contracts.csv:2 term term-not-offered',
    'contracts.csv:523 numbers number-held',
    'contracts.csv:524 contract contract-repeated',
    'contracts.csv:525 city subscriber-differs',
  ]);
  expect(await db.subscriber.count()).toBe(0);

  const file = contractsCsv(
    { ...plain, start: '2026-09-01', end: '2026-09-30' },
    ...between,
    { ...plain, numbers: '583000001' },
    { ...plain, subscriber: 'A1', e_invoice_consent: '2026-09-06' },
  );
  expect(await importContracts(db, context, file)).toEqual({ subscribers: 522, contracts: 523, warnings: [] });
  expect(await db.subscriber.findMany({ where: { eInvoiceConsent: { not: null } } })).toMatchObject([{ ref: 'A1' }]);
});
