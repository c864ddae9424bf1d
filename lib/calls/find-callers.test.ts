import { expect, test } from 'vitest';
import { importContracts } from '@/lib/contract-imports/import-contracts';
import { terminateContract } from '@/lib/termination/give-notice';
import { withdrawNotice } from '@/lib/termination/withdraw-notice';
import { addCalls, contextOn, contractsCsv, operatorWith } from '@/test/operator';

test('a call is in the own network for as long as its number is held, whenever that was entered', async () => {
  const db = await operatorWith({ plan: 'siptrunk-biz' });
  const context = contextOn('2026-10-25');
  const category = async () => (await db.call.findFirstOrThrow()).category;
  await addCalls(db, ['2026-10-20 12:00:00', '583000077', 60]);
  const outside = await category();
  expect(outside).not.toBe('own');

  const called = { subscriber: 'A2', contract: 'U2', plan: 'sekundowy', numbers: '583000077' };
  await importContracts(db, context, contractsCsv(called));
  expect(await category()).toBe('own');

  const target = { contractId: (await db.contract.findUniqueOrThrow({ where: { ref: 'U2' } })).id };
  const notice = { by: 'subscriber', noticeOn: '2026-10-10', lastDay: '2026-10-15', agreed: true };
  await terminateContract(db, context, target, notice);
  expect(await category()).toBe(outside);
  await withdrawNotice(db, context, target);
  expect(await category()).toBe('own');
});
