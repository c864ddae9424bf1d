import { expect, test } from 'vitest';
import { invoiceActivations } from '@/lib/billing/invoice-activations';
import { issueTerminationCharge } from '@/lib/billing/one-off/issue-termination-charge';
import { checkBooks } from '@/lib/check/check-books';
import { endEnergyContract } from '@/lib/contracts/energy-contract';
import { orderAddon } from '@/lib/contracts/order-addon';
import { money } from '@/lib/money/money';
import { imposeRestriction } from '@/lib/restrictions/impose-restriction';
import { liftRestrictions } from '@/lib/restrictions/lift-restrictions';
import { signAnnex } from '@/lib/signing/sign-annex';
import { signContract } from '@/lib/signing/sign-contract';
import { createSubscriber } from '@/lib/subscribers/create-subscriber';
import { terminateContract } from '@/lib/termination/give-notice';
import { addCalls, bill, contextOn as on, operatorWith } from '../operator';

// One subscriber on each price list, from signing to the final invoice.

const ours = { contractId: 1 };
const ADDRESS = { street: 'ul. Źródlana 1', postcode: '80-001', city: 'Gdańsk' };
const FIRM = { ...ADDRESS, kind: 'business', name: 'Zakład Próbny sp. z o.o.', nip: '9997429252' };
const HOME = { ...ADDRESS, kind: 'consumer', name: 'Żaneta Przykładowa' };

async function signedOn(start, subscriber, order) {
  const db = await operatorWith();
  const { id: subscriberId } = await createSubscriber(db, on(start), subscriber);
  await signContract(db, on(start), {
    subscriberId,
    start,
    termMonths: null,
    numbers: [{ number: '583000001' }],
    ...order,
  });
  return db;
}

const nets = async (issuing) => (await issuing).map(({ net }) => net);
const notice = (db, noticeOn, lastDay, rest) =>
  terminateContract(db, on(noticeOn), ours, { by: 'subscriber', noticeOn, lastDay, ...rest });

async function expectNothingMore(db, month) {
  expect(await bill(db, month)).toEqual([]);
  expect((await checkBooks(db, `${month}-01`)).flatMap(({ findings }) => findings)).toEqual([]);
}

test('SIPTrunk: a pack added mid-month, and the relief left', async () => {
  const db = await signedOn('2026-04-13', FIRM, {
    planId: 'siptrunk-biz',
    termMonths: 24,
    addons: [{ addonId: 'call-recorder' }],
  });
  expect(await nets(invoiceActivations(db, on('2026-04-14'), 1))).toEqual(['99.00']);
  await addCalls(db, ['2026-04-20 12:00:00', '601000000', 600]);
  // 18 days of April and all May at 139,00 + 89,00, and 1,50 gross of calls.
  expect(await nets(bill(db, '2026-05'))).toEqual(['366.02']);

  await orderAddon(db, on('2026-05-11'), ours, { addonId: 'minutes-pl-500' });
  await addCalls(db, ['2026-05-12 12:00:00', '601000000', 600]);
  await notice(db, '2026-05-20', '2026-06-20');
  // 21 days of the pack, then 20 days of everything.
  expect(await nets(bill(db, '2026-06'))).toEqual(['206.53']);

  await addCalls(db, ['2026-06-15 12:00:00', '801100000', 61]);
  // (24 × 170,00 + 200,00) × 662 / 731
  expect(await issueTerminationCharge(db, on('2026-06-21'), 1)).toMatchObject({ net: '3876.01' });
  expect(await nets(bill(db, '2026-07'))).toEqual(['0.59']);
  await expectNothingMore(db, '2026-08');
});

test('Call-eX: a device, an annex with a new relief, and a credit for the month billed ahead', async () => {
  const db = await signedOn('2026-01-01', FIRM, {
    planId: 'callex-biuro',
    termMonths: 12,
    addons: [{ addonId: 'user', quantity: 2 }],
    purchases: [{ serviceId: 'device', detail: 'Telefon IP', quotedPrice: money('35'), regularPrice: money('400') }],
  });
  expect(await nets(invoiceActivations(db, on('2026-01-01'), 1))).toEqual(['434.00']);
  expect(await nets(bill(db, '2026-01'))).toEqual(['284.00']);

  await signAnnex(db, on('2026-01-20'), ours, { planId: 'callex-obsluga-klienta', termMonths: 24, from: '2026-02-01' });
  expect(await nets(bill(db, '2026-02'))).toEqual(['344.00']);

  await notice(db, '2026-02-10', '2026-02-14', { agreed: true });
  // 24 × (130,00 + 2 × 10,00) × 704 / 730
  expect(await issueTerminationCharge(db, on('2026-02-15'), 1)).toMatchObject({ net: '3471.78' });
  expect(await bill(db, '2026-03')).toMatchObject([{ kind: 'correction', net: '-183.47' }]);
  await expectNothingMore(db, '2026-04');
});

test('Sekundowy: the first part month waits, the last is whole, and leaving is free', async () => {
  const numbers = [{ number: '583000001' }, { number: '583000002' }];
  const db = await signedOn('2026-10-17', HOME, { planId: 'sekundowy', numbers, addons: [{ addonId: 'virtual-fax' }] });
  expect(await bill(db, '2026-10', '2026-10-20')).toEqual([]);
  await addCalls(db, ['2026-10-20 12:00:00', '791000000', 90]);
  expect(await nets(bill(db, '2026-11'))).toEqual(['17.03']);

  await notice(db, '2026-11-05', '2026-12-05');
  expect(await nets(bill(db, '2026-12'))).toEqual(['11.00']);
  await addCalls(db, ['2026-12-05 12:00:00', '601000000', 60], ['2026-12-06 12:00:00', '601000000', 60]);
  await expect(issueTerminationCharge(db, on('2026-12-06'), 1)).rejects.toThrow(/no charge/);
  expect(await nets(bill(db, '2027-01'))).toEqual(['0.20']);
  await expectNothingMore(db, '2027-02');
});

test("Biznes 500: a block, its reconnection, and termination for the subscriber's fault", async () => {
  const db = await signedOn('2026-10-01', FIRM, {
    planId: 'biznes-500',
    termMonths: 12,
    addons: [{ addonId: 'virtual-fax' }],
  });
  expect(await nets(bill(db, '2026-10'))).toEqual(['96.00']);

  await addCalls(db, ['2026-10-05 08:00:00', '223000000', 501 * 60]);
  await imposeRestriction(db, on('2026-10-20'), ours, { kind: 'outgoing_blocked', cause: 'request' });
  await liftRestrictions(db, on('2026-10-22'), ours, { cause: 'request', chargeReconnection: true });
  expect(await nets(bill(db, '2026-11'))).toEqual(['122.09']);

  await notice(db, '2026-11-10', '2026-11-17', { by: 'operator', reason: 'Sztuczny ruch' });
  expect(await issueTerminationCharge(db, on('2026-11-18'), 1)).toMatchObject({ net: '10.00' });
  await expectNothingMore(db, '2026-12');
});

test('Szafirowy: the energy contract ends early, and the charge is exact in gross', async () => {
  const energy = { reference: 'E-1', guaranteedFrom: '2026-01-01' };
  const db = await signedOn('2026-01-01', HOME, { planId: 'szafirowy-30', termMonths: 24, access: 'analog', energy });
  expect(await nets(bill(db, '2026-01'))).toEqual(['28.37']);

  await orderAddon(db, on('2026-01-10'), ours, { addonId: 'minutes-mobile-20' });
  await addCalls(db, ['2026-01-12 12:00:00', '223000000', 31 * 60]);
  expect(await nets(bill(db, '2026-02'))).toEqual(['34.77']);

  await endEnergyContract(db, on('2026-02-14'), ours, { guaranteeId: 1, on: '2026-02-15' });
  await notice(db, '2026-02-15', '2026-03-15');
  // 0,65 more for February at the price outside the package, half of March, and the pack whole.
  expect(await nets(bill(db, '2026-03'))).toEqual(['21.55']);
  // 21 whole months × 7,20
  expect(await issueTerminationCharge(db, on('2026-03-16'), 1)).toMatchObject({ net: '122.93', gross: '151.20' });
  await expectNothingMore(db, '2026-04');
});
