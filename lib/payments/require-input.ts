import type { IsoDate } from '@/lib/calendar/dates';
import { formatMoney, type Money } from '@/lib/money/money';
import { refuse } from '@/lib/text/refusal';

export function requireAmount(amount: Money, most?: Money): void {
  if (amount.lte(0) || amount.decimalPlaces() > 2) {
    const text = {
      pl: 'Kwota musi być dodatnia, w pełnych groszach.',
      en: 'The amount must be positive, in whole grosze.',
    };
    refuse('invalid-amount', text, 'amount');
  }
  if (most && amount.gt(most)) {
    const text = { pl: `Najwyżej ${formatMoney(most, 'pl')}.`, en: `At most ${formatMoney(most, 'en')}.` };
    refuse('amount-too-large', text, 'amount');
  }
}

export function requireNotFuture(date: IsoDate, today: IsoDate, field: string): void {
  if (date <= today) return;
  refuse('date-in-future', { pl: 'Data nie może być z przyszłości.', en: 'The date cannot be in the future.' }, field);
}
