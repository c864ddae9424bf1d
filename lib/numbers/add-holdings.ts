import type { IsoDate } from '@/lib/calendar/dates';
import type { ContractHistory, Quotes } from '@/lib/contract-history/history';
import type { Transaction } from '@/lib/db/client';
import { toDbPeriod } from '@/lib/db/columns';
import type { NumberClass } from '@/lib/numbering/numbering-plan';
import { refuse } from '@/lib/text/refusal';
import { dropReservations } from './inventory';
import { requireClassFits } from './number-classes';

/** Stores holdings that run from a day to the contract's end, and drops any reservation of their numbers. */
export async function addHoldings(
  tx: Transaction,
  history: ContractHistory,
  numbers: { number: string; class: NumberClass }[],
  from: IsoDate,
  quotes: Partial<Quotes> = {},
): Promise<void> {
  for (const each of numbers) requireClassFits(each.number, each.class);
  if (quotes.quotedMonthly?.isNegative() || quotes.quotedActivation?.isNegative()) {
    refuse('negative-price', { en: 'A price cannot be negative.', pl: 'Cena nie może być ujemna.' }, 'quotedMonthly');
  }
  const terms = {
    contractId: history.id,
    ...toDbPeriod({ from, until: history.end }),
    quotedMonthly: quotes.quotedMonthly?.toFixed(2),
    quotedActivation: quotes.quotedActivation?.toFixed(2),
  };
  // Skipping makes the one-holder constraint leave a row out, where it would otherwise raise a fault.
  const data = numbers.map((each) => ({ ...each, ...terms }));
  const { count } = await tx.numberHolding.createMany({ data, skipDuplicates: true });
  if (count < numbers.length) {
    const text = {
      en: 'Another contract holds this number on some of these days. A number has one holder at a time.',
      pl: 'W tym czasie numer należy do innej umowy. Numer ma naraz jednego użytkownika.',
    };
    refuse('number-assigned', text, 'number');
  }
  await dropReservations(
    tx,
    numbers.map(({ number }) => number),
  );
}
