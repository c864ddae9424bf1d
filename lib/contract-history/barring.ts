import { covers, type IsoDate } from '@/lib/calendar/dates';
import { warsawDate } from '@/lib/calendar/zone';
import { prefixesOf } from '@/lib/numbering/barred-destinations';
import { kindOfNumber } from '@/lib/numbering/normalise';
import { isEmergencyNumber } from '@/lib/numbering/numbering-plan';
import { planOf } from '@/lib/tariffs/find-in-tariff';
import type { Addon } from '@/lib/tariffs/schema/offer';
import type { Category } from '@/lib/tariffs/schema/rates';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import type { Text } from '@/lib/text/text';
import {
  type AddonOrder,
  agreementOn,
  type ContractHistory,
  heldOn,
  type Restriction,
  type RestrictionKind,
} from './history';

export const BAR_NAMES = {
  suspended_by_wish: { en: "Suspended at the subscriber's wish", pl: 'Zawieszenie na życzenie abonenta' },
  suspended: { en: 'Suspended for arrears', pl: 'Zawieszenie z powodu zaległości' },
  outgoing_blocked: { en: 'Outgoing calls blocked', pl: 'Blokada połączeń wychodzących' },
  premium_barred: { en: 'Premium-rate numbers barred', pl: 'Blokada numerów o podwyższonej opłacie' },
  destination_barred: { en: 'Chosen numbers barred', pl: 'Blokada wybranych numerów' },
  barred_by_default: { en: 'Barred by the price list until asked for', pl: 'Blokada domyślna z cennika' },
} satisfies Record<string, Text>;
export type Bar = keyof typeof BAR_NAMES;

export const STOP_ALL_CALLS = ['suspended_by_wish', 'suspended', 'outgoing_blocked'] as const;

/** A list need not price a 70x number for it to be premium-rate; 705 is for personal numbers. */
export const PREMIUM_PREFIXES = ['700', '701', '702', '703', '704', '706', '707', '708', '709'];

export function isPremium(number: string, category: Category | null): boolean {
  return category === 'premium' || (number.length === 9 && PREMIUM_PREFIXES.includes(number.slice(0, 3)));
}

/** All that decides what a contract may call at one moment. */
export interface Standing {
  tariff: Tariff;
  planId: string;
  addons: Pick<AddonOrder, 'addonId'>[];
  restrictions: Pick<Restriction, 'kind' | 'destinations'>[];
}

function barringAddon({ tariff, planId, addons }: Omit<Standing, 'restrictions'>, bars: Addon['bars']) {
  const isHeld = (id: string) => addons.some(({ addonId }) => addonId === id) || planOf(tariff, planId).includes[id];
  return tariff.addons.find((addon) => addon.bars === bars && isHeld(addon.id));
}

/** The add-on, bought or in the plan, that gives the contract this kind of barring on a day. */
export function barringAddonOn(history: ContractHistory, bars: Addon['bars'], date: IsoDate): Addon | undefined {
  const { tariff, planId } = agreementOn(history, date);
  return barringAddon({ tariff, planId, addons: heldOn(history.addons, date) }, bars);
}

const has = ({ restrictions }: Standing, kind: RestrictionKind) => restrictions.some((each) => each.kind === kind);

export function stopOf(standing: Standing): Bar | undefined {
  return STOP_ALL_CALLS.find((kind) => has(standing, kind));
}

export function barsPremium(standing: Standing): boolean {
  return has(standing, 'premium_barred') || barringAddon(standing, 'premium') !== undefined;
}

export function chosenPrefixesOf({ restrictions }: Standing): string[] {
  return restrictions.flatMap(({ destinations }) => prefixesOf(destinations));
}

export function defaultPrefixesOf(standing: Standing): string[] {
  return has(standing, 'default_bar_lifted') ? [] : standing.tariff.rules.calls.barredByDefault;
}

/** The rule that rating and the switch share. Each lets emergency numbers through whatever it says. */
export function barAmong(standing: Standing, number: string, category: Category | null): Bar | null {
  const stop = stopOf(standing);
  if (stop) return stop;
  if (isPremium(number, category) && barsPremium(standing)) return 'premium_barred';
  const begins = (prefix: string) => number.startsWith(prefix);
  if (chosenPrefixesOf(standing).some(begins)) return 'destination_barred';
  return defaultPrefixesOf(standing).some(begins) && kindOfNumber(number) === 'service' ? 'barred_by_default' : null;
}

const beginsAsBarred = ({ rules }: Tariff, number: string) =>
  rules.calls.barredByDefault.some((prefix) => number.startsWith(prefix));

/** What should stop a call to a normalised number at an instant, if anything. */
export function barAt(
  history: ContractHistory,
  instant: number,
  number: string,
  category: Category | null,
): Bar | null {
  const date = warsawDate(instant);
  const { tariff, planId } = agreementOn(history, date);
  // Asked of every imported call, nearly all of which are ordinary calls of a contract that was never restricted.
  if (history.restrictions.length === 0 && !isPremium(number, category) && !beginsAsBarred(tariff, number)) return null;
  const restrictions = history.restrictions.filter(
    (each) => covers(each, date) && Number(each.imposedAt ?? 0) <= instant,
  );
  const bar = barAmong({ tariff, planId, addons: heldOn(history.addons, date), restrictions }, number, category);
  return bar && !isEmergencyNumber(number) ? bar : null;
}
