import { addDays, addMonths, covers, earlier, type IsoDate, later, type Period } from '@/lib/calendar/dates';
import type { Money } from '@/lib/money/money';
import type { NumberClass } from '@/lib/numbering/numbering-plan';
import type { Variant } from '@/lib/tariffs/fee-price';
import type { Tariff } from '@/lib/tariffs/schema/tariff';

// A contract as plain data; prisma/schema/contracts.prisma says what each field means. All that is owed follows from it.

export interface Agreement {
  id: number;
  signed: IsoDate;
  from: IsoDate;
  tariffVersionId: number;
  tariff: Tariff;
  planId: string;
  termMonths: number | null;
  access: string | null;
  group: string | null;
}

export interface Quotes {
  quotedMonthly: Money | null;
  quotedActivation: Money | null;
}

type Entry<Fields> = Period & { id: number } & Fields;

export type AddonOrder = Entry<Quotes & { addonId: string; quantity: number }>;
export type NumberHolding = Entry<Quotes & { number: string; class: NumberClass }>;
export type Promotion = Entry<{ name: string; item: string; net: Money | null; percentOff: Money | null }>;
export type RestrictionKind =
  | 'suspended_by_wish'
  | 'suspended'
  | 'outgoing_blocked'
  | 'premium_barred'
  | 'destination_barred'
  | 'default_bar_lifted';

export type RestrictionCause = 'request' | 'arrears' | 'credit_limit' | 'premium_limit' | 'burst';
export type Restriction = Entry<{
  kind: RestrictionKind;
  cause: RestrictionCause;
  note: string | null;
  destinations: string[];
  imposedAt: Date | null;
}>;

export interface Purchase {
  id: number;
  serviceId: string;
  date: IsoDate;
  quantity: Money;
  detail: string | null;
  quotedPrice: Money | null;
  regularPrice: Money | null;
  qualifiesForFree: boolean;
}

export interface ContractHistory {
  id: number;
  ref: string;
  subscriberId: number;
  subscriberKind: 'business' | 'consumer';
  revision: number;
  start: IsoDate;
  end: IsoDate | null;
  billedUntil: IsoDate | null;
  /** The contract as signed, then its annexes in order. */
  agreements: [Agreement, ...Agreement[]];
  addons: AddonOrder[];
  numbers: NumberHolding[];
  /** Those that were ever active. */
  senderIds: Entry<{ name: string }>[];
  guarantees: Entry<object>[];
  restrictions: Restriction[];
  promotions: Promotion[];
  purchases: Purchase[];
}

export function heldOn<Held extends Period>(entries: Held[], date: IsoDate): Held[] {
  return entries.filter((entry) => covers(entry, date));
}

export function isInService({ start, end }: ContractHistory, date: IsoDate): boolean {
  return covers({ from: start, until: end }, date);
}

/** The day itself; or the first or last day of service, if the contract has not started or has ended. */
export function nearestDayInService({ start, end }: ContractHistory, date: IsoDate): IsoDate {
  return earlier(later(date, start), end);
}

export function agreementOn({ agreements }: ContractHistory, date: IsoDate): Agreement {
  return agreements.findLast(({ from }) => from <= date) ?? agreements[0];
}

/** The last day of the fixed term, after which the contract is indefinite. */
export function termEndOf({ signed, termMonths }: Pick<Agreement, 'signed' | 'termMonths'>): IsoDate | null {
  return termMonths === null ? null : addDays(addMonths(signed, termMonths), -1);
}

export function variantOn(history: ContractHistory, date: IsoDate): Variant {
  const agreement = agreementOn(history, date);
  const { tariff, termMonths, access, group } = agreement;
  const term = termMonths !== null && date <= (termEndOf(agreement) ?? date) ? termMonths : 'indefinite';
  const isGuaranteed = tariff.package !== undefined && heldOn(history.guarantees, date).length > 0;
  return { term, access, group, inPackage: term !== 'indefinite' && isGuaranteed };
}

export function isRestricted(history: ContractHistory, kind: RestrictionKind, date: IsoDate): boolean {
  return history.restrictions.some((restriction) => restriction.kind === kind && covers(restriction, date));
}

/** In order. From each to the day before the next, nothing about the contract changes. */
export function changeDays(history: ContractHistory): IsoDate[] {
  const { start, end, billedUntil, agreements, addons, numbers, senderIds, guarantees, restrictions, promotions } =
    history;
  const periods: Period[] = [
    { from: start, until: end },
    { from: start, until: billedUntil },
    ...agreements.map((agreement) => ({ from: agreement.from, until: termEndOf(agreement) })),
    ...[addons, numbers, senderIds, guarantees, restrictions, promotions].flat(),
  ];
  const days = periods.flatMap(({ from, until }) => (until === null ? [from] : [from, addDays(until, 1)]));
  return [...new Set(days)].filter((day) => day >= start).sort();
}
