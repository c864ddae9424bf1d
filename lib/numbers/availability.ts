import { formatDate, type IsoDate } from '@/lib/calendar/dates';
import type { Transaction } from '@/lib/db/client';
import { formatNumber } from '@/lib/numbering/normalise';
import { refuse, refuseIfAny } from '@/lib/text/refusal';
import type { Text } from '@/lib/text/text';
import { lockStock, type StockedNumber } from './inventory';

const MOST_NAMED = 5;

export function obstacleOf({ number: digits, state, until, subscriberName, contractRef }: StockedNumber): Text {
  const number = formatNumber(digits);
  const day = { en: until ?? '', pl: until ? formatDate(until) : '' };
  switch (state) {
    case 'assigned':
      return {
        en: `${number} belongs to contract ${contractRef}${until ? ` until ${day.en}` : ''}. A number has one holder at a time.`,
        pl: `Numer ${number} należy do umowy ${contractRef}${until ? ` do ${day.pl}` : ''}. Numer ma naraz jednego użytkownika.`,
      };
    case 'quarantine':
      return {
        en: `${number} is in quarantine until ${day.en}; till then only its last holder can have it back.`,
        pl: `Numer ${number} jest w kwarantannie do ${day.pl}; do tego dnia może wrócić tylko do ostatniego abonenta.`,
      };
    case 'reserved':
      return {
        en: `${number} is reserved for ${subscriberName} until ${day.en}.`,
        pl: `Numer ${number} jest zarezerwowany do ${day.pl} dla: ${subscriberName}.`,
      };
    case 'free':
      return { en: `${number} is one of our own free numbers.`, pl: `Numer ${number} to nasz własny, wolny numer.` };
    default:
      return {
        en: `${number} is with another operator; it can only be ported in.`,
        pl: `Numer ${number} jest u innego operatora; można go tylko przenieść do nas.`,
      };
  }
}

/** Says what stands in the way of each of these numbers, if there are any. */
export function refuseNumbers(blocked: StockedNumber[]): void {
  refuseIfAny(
    blocked.slice(0, MOST_NAMED).map((stocked) => ({
      code: `number-${stocked.state.replace('_', '-')}`,
      field: 'number',
      text: obstacleOf(stocked),
    })),
  );
}

export function isOpenTo(subscriberId: number, stocked: StockedNumber): boolean {
  const { state } = stocked;
  return state === 'free' || (['reserved', 'quarantine'].includes(state) && stocked.subscriberId === subscriberId);
}

/** Locks numbers that must all be in the inventory. */
export async function requireStock(tx: Transaction, day: IsoDate, numbers: string[]): Promise<StockedNumber[]> {
  const stock = await lockStock(tx, day, numbers);
  const known = new Set(stock.map(({ number }) => number));
  const missing = numbers.find((number) => !known.has(number));
  if (missing === undefined) return stock;
  const text = {
    en: `${formatNumber(missing)} is not in the inventory.`,
    pl: `Numeru ${formatNumber(missing)} nie ma w ewidencji.`,
  };
  return refuse('number-unknown', text, 'number');
}
