import { formatDate, type IsoDate } from '@/lib/calendar/dates';
import type { ContractHistory } from '@/lib/contract-history/history';
import type { Money } from '@/lib/money/money';
import type { Fee } from '@/lib/tariffs/schema/fields';
import { refuse } from '@/lib/text/refusal';
import type { Text } from '@/lib/text/text';

// Checks that several changes to a contract share. Each refuses at the field that it is given.

const MOST_UNITS = 9999;
const HIGHEST_PRICE = '9999999.99';

export function requireInService({ start, end }: ContractHistory, day: IsoDate, field: string): void {
  if (day < start) {
    const text = {
      en: `Service under this contract starts on ${start}; choose that day or a later one.`,
      pl: `Usługa na tej umowie zaczyna się ${formatDate(start)}. Wybierz ten dzień lub późniejszy.`,
    };
    refuse('before-start', text, field);
  }
  if (end !== null && day > end) {
    const text = {
      en: `The last day of this contract is ${end}, and this would start on ${day}.`,
      pl: `Ostatni dzień tej umowy to ${formatDate(end)}, a zmiana zaczęłaby się ${formatDate(day)}.`,
    };
    refuse('after-end', text, field);
  }
}

export function requireQuantity(quantity: number, field: string, most = MOST_UNITS): void {
  if (Number.isInteger(quantity) && quantity >= 1 && quantity <= most) return;
  const text = { en: `Enter a whole number from 1 to ${most}.`, pl: `Wpisz liczbę całkowitą od 1 do ${most}.` };
  refuse('quantity-invalid', text, field);
}

export function requirePrice(price: Money | null | undefined, field: string): void {
  if (!price || (price.gte(0) && price.lte(HIGHEST_PRICE) && price.decimalPlaces() <= 2)) return;
  const text = {
    en: 'A price is in whole grosze, not negative, and under ten million złoty.',
    pl: 'Cena nie może być ujemna, mieć ułamków grosza ani sięgać dziesięciu milionów złotych.',
  };
  refuse('price-invalid', text, field);
}

/** A price is typed where the list leaves it to be agreed, and only there. */
export function requireQuoteIfQuoted(name: Text, fee: Fee, quote: Money | null | undefined, field: string): void {
  requirePrice(quote, field);
  if (fee === 'quoted' && !quote) {
    const text = {
      en: `${name.en} is priced individually: enter the agreed net price.`,
      pl: `„${name.pl}” ma wycenę indywidualną: wpisz uzgodnioną cenę netto.`,
    };
    refuse('quote-missing', text, field);
  }
  if (fee !== 'quoted' && quote) {
    const text = {
      en: `${name.en} has a price in the list, so none can be typed.`,
      pl: `„${name.pl}” ma cenę w cenniku, więc nie wpisuje się własnej.`,
    };
    refuse('quote-not-allowed', text, field);
  }
}

/** An entry of this contract; a page may name one that has gone, or another contract's. */
export function entryOf<Entry extends { id: number }>(entries: Entry[], id: number): Entry {
  return (
    entries.find((entry) => entry.id === id) ??
    refuse('entry-unknown', {
      en: 'This contract has no such item. Reload the page.',
      pl: 'Na tej umowie nie ma takiej pozycji. Odśwież stronę.',
    })
  );
}
