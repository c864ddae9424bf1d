import { covers } from '@/lib/calendar/dates';
import { warsawDate } from '@/lib/calendar/zone';
import { kindOfNumber } from '@/lib/numbering/normalise';
import { isEmergencyNumber } from '@/lib/numbering/numbering-plan';
import type { Category } from '@/lib/tariffs/schema/rates';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import type { Text } from '@/lib/text/text';
import { agreementOn, type ContractHistory, type RestrictionKind } from './history';

export const BAR_NAMES = {
  suspended_by_wish: { en: "Suspended at the subscriber's wish", pl: 'Zawieszenie na życzenie abonenta' },
  suspended: { en: 'Suspended for arrears', pl: 'Zawieszenie z powodu zaległości' },
  outgoing_blocked: { en: 'Outgoing calls blocked', pl: 'Blokada połączeń wychodzących' },
  premium_barred: { en: 'Premium-rate numbers barred', pl: 'Blokada numerów o podwyższonej opłacie' },
  barred_by_default: { en: 'Barred by the price list until asked for', pl: 'Blokada domyślna z cennika' },
} satisfies Record<string, Text>;
export type Bar = keyof typeof BAR_NAMES;

export const STOP_ALL_CALLS = ['suspended_by_wish', 'suspended', 'outgoing_blocked'] as const;

/** A list need not price a 70x number for it to be premium-rate; 705 is for personal numbers. */
export const PREMIUM_PREFIXES = ['700', '701', '702', '703', '704', '706', '707', '708', '709'];

export function isPremium(number: string, category: Category | null): boolean {
  return category === 'premium' || (number.length === 9 && PREMIUM_PREFIXES.includes(number.slice(0, 3)));
}

/** What should stop a call to a normalised number at an instant, if anything. */
export function barAt(
  history: ContractHistory,
  instant: number,
  number: string,
  category: Category | null,
): Bar | null {
  const date = warsawDate(instant);
  const inForce = (kind: RestrictionKind) =>
    history.restrictions.some(
      (each) => each.kind === kind && covers(each, date) && Number(each.imposedAt ?? 0) <= instant,
    );
  const bar = barAmong(inForce, agreementOn(history, date).tariff, number, category);
  return bar && !isEmergencyNumber(number) ? bar : null;
}

/** The rule that rating and the switch share. Each lets emergency numbers through whatever it says. */
export function barAmong(
  inForce: (kind: RestrictionKind) => boolean,
  tariff: Tariff,
  number: string,
  category: Category | null,
): Bar | null {
  const block = STOP_ALL_CALLS.find(inForce);
  if (block) return block;
  if (inForce('premium_barred') && isPremium(number, category)) return 'premium_barred';
  const { barredByDefault } = tariff.rules.calls;
  const isListed = barredByDefault.some((prefix) => number.startsWith(prefix)) && kindOfNumber(number) === 'service';
  return isListed && !inForce('default_bar_lifted') ? 'barred_by_default' : null;
}
