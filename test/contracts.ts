import { expect } from 'vitest';
import { signContract } from '@/lib/signing/sign-contract';
import { createSubscriber } from '@/lib/subscribers/create-subscriber';
import { isRefusal } from '@/lib/text/refusal';
import { bill, contextOn, linesOf } from './operator';

/** The first contract of a fresh database. */
export const U1 = { contractId: 1 };

/** Signs for a new subscriber: by default a business, for an indefinite time, from the day of signing. */
export async function signOn(db, day, { kind = 'business', ...order }) {
  const context = contextOn(day);
  const subscriberId =
    order.subscriberId ??
    (
      await createSubscriber(db, context, {
        kind,
        name: kind === 'business' ? 'Zakład Próbny sp. z o.o.' : 'Łucja Przykładna',
        nip: kind === 'business' ? '9997429252' : null,
        street: 'ul. Źródlana 1',
        postcode: '80-001',
        city: 'Gdańsk',
        isSecondAccount: true,
      })
    ).id;
  return signContract(db, context, { termMonths: null, start: day, ...order, subscriberId });
}

/** The first problem of a change that must be refused. */
export async function refusalOf(change) {
  const error = await change.then(
    () => expect.unreachable('The change was accepted.'),
    (thrown) => thrown,
  );
  if (!isRefusal(error)) throw error;
  return error.problems[0];
}

/** The lines of all that a month's run issues, once a second run is seen to add nothing. */
export async function billedLines(db, month) {
  const documents = await bill(db, month);
  expect(await bill(db, month)).toEqual([]);
  return documents.flatMap(linesOf);
}
