import { type Money, money, toAmount, ZERO } from '@/lib/money/money';
import type { IssuedDocument } from './document';

/**
 * How much of each new document the subscriber's overpayment covers, given what each was due before. A correction
 * downwards that is issued along with it counts, wherever it stands.
 */
export function overpaymentsOf(
  duesBefore: ReadonlyMap<number, Money>,
  documents: { subscriberId: number; gross: string }[],
): (string | undefined)[] {
  const dues = new Map(duesBefore);
  const book = (subscriberId: number, amount: Money) => {
    const before = dues.get(subscriberId) ?? ZERO;
    dues.set(subscriberId, before.plus(amount));
    return before;
  };
  const amounts = documents.map(({ subscriberId, gross }) => ({ subscriberId, amount: money(gross) }));
  for (const { subscriberId, amount } of amounts) if (amount.lt(0)) book(subscriberId, amount);
  return amounts.map(({ subscriberId, amount }) => {
    const credit = amount.gt(0) ? book(subscriberId, amount).neg() : ZERO;
    return credit.gt(0) ? toAmount(credit.lt(amount) ? credit : amount) : undefined;
  });
}

/** What the document asks for. Later payments do not change it. */
export function amountToPay({ gross, overpayment }: Pick<IssuedDocument, 'gross' | 'overpayment'>): Money {
  return money(gross).minus(overpayment ?? ZERO);
}
