import { formatDate, type Period } from '@/lib/calendar/dates';
import type { Agreement } from '@/lib/contract-history/history';
import { planOf } from '@/lib/tariffs/find-in-tariff';
import type { Term } from '@/lib/tariffs/schema/fields';
import { inBoth, type Text } from '@/lib/text/text';

const POLISH_PLURALS = new Intl.PluralRules('pl');

/** `12 miesięcy`, `24 miesiące` */
export function monthsText(months: number): Text {
  const form = POLISH_PLURALS.select(months);
  return {
    en: `${months} ${months === 1 ? 'month' : 'months'}`,
    pl: `${months} ${form === 'one' ? 'miesiąc' : form === 'few' ? 'miesiące' : 'miesięcy'}`,
  };
}

export function termText(term: Term | null): Text {
  return typeof term === 'number' ? monthsText(term) : { en: 'indefinite', pl: 'czas nieokreślony' };
}

/** `Użytkownik × 5`; one of a thing is just its name. */
export function counted(name: Text, quantity: number | { toString(): string }): Text {
  const count = quantity.toString();
  if (count === '1') return name;
  return inBoth((locale) => `${name[locale]} × ${locale === 'pl' ? count.replace('.', ',') : count}`);
}

/** `od 01.11.2026 do 31.01.2027` */
export function periodText({ from, until }: Period): Text {
  return {
    en: `from ${from}${until ? ` to ${until}` : ''}`,
    pl: `od ${formatDate(from)}${until ? ` do ${formatDate(until)}` : ''}`,
  };
}

/** `SIPTrunk Biz, 24 miesiące`, for the audit trail. */
export function agreementText({ tariff, planId, termMonths }: Agreement, longTermAcceptedBy: string | null): Text {
  const [plan, term] = [planOf(tariff, planId).name, termText(termMonths)];
  const acceptance = {
    en: ` (a term above the legal limit, accepted by ${longTermAcceptedBy})`,
    pl: ` (okres ponad limit ustawowy, akceptacja: ${longTermAcceptedBy})`,
  };
  return inBoth((locale) => `${plan[locale]}, ${term[locale]}${longTermAcceptedBy ? acceptance[locale] : ''}`);
}
