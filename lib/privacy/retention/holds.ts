import { type IsoDate, type Month, monthOf, monthsBetween } from '@/lib/calendar/dates';
import { type Account, unbilled } from '@/lib/charges/unbilled';
import type { Prisma } from '@/lib/db/generated/client';
import { isRefusal } from '@/lib/text/refusal';
import type { Text } from '@/lib/text/text';

/** Why something that is old enough stays. */
export const HOLD_NAMES = {
  parked: { en: 'Parked calls', pl: 'Połączenia do wyjaśnienia' },
  barred: { en: 'Undecided calls made despite a block', pl: 'Nierozstrzygnięte połączenia mimo blokady' },
  unbilled: { en: 'Contracts still to be billed or corrected', pl: 'Umowy do zafakturowania lub korekty' },
  complaint: { en: 'Open complaints', pl: 'Otwarte reklamacje' },
  balance: { en: 'An unsettled account', pl: 'Nierozliczone saldo' },
  device: { en: 'Devices not returned', pl: 'Niezwrócone urządzenia' },
  calls: { en: 'Months of calls that are still kept', pl: 'Miesiące z nadal przechowywanymi połączeniami' },
} satisfies Record<string, Text>;

export interface Hold {
  kind: keyof typeof HOLD_NAMES;
  count: number;
}

export function holdsOf(counts: Partial<Record<Hold['kind'], number>>): Hold[] {
  return Object.entries(counts).flatMap(([kind, count]) => (count > 0 ? { kind: kind as Hold['kind'], count } : []));
}

export function describeHolds(holds: Hold[], locale: keyof Text): string {
  return holds.map(({ kind, count }) => HOLD_NAMES[kind][locale] + (kind === 'balance' ? '' : `: ${count}`)).join('; ');
}

/** Unanswered, or upheld and not paid out yet. */
export const OPEN_COMPLAINT = {
  OR: [{ answeredOn: null }, { awarded: { gt: 0 }, settledOn: null }],
} satisfies Prisma.ComplaintWhereInput;

/** The months for which a run would still bill or credit something; all of them where the contract cannot be priced. */
export function unsettledMonths(account: Account, today: IsoDate): Set<Month> {
  try {
    const { due, overcharged } = unbilled(account, monthOf(today));
    return new Set([...due, ...overcharged].map(({ month }) => month));
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const { start, end } = account.history;
    return new Set(monthsBetween(monthOf(start), monthOf(end ?? today)));
  }
}
