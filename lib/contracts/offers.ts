import { isSoldWith } from '@/lib/tariffs/fee-price';
import type { Addon, Plan } from '@/lib/tariffs/schema/offer';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import { inBoth, type Text } from '@/lib/text/text';
import { counted } from './wording';

// What a price list sells. The browser runs this too, so it touches no database.

/** Prawo komunikacji elektronicznej, art. 301; small firms have the same limit unless they waive it (art. 292). */
export const LONGEST_LAWFUL_TERM = 24;

/** A price list without its call rates. */
export type Offer = Pick<
  Tariff,
  | 'id'
  | 'name'
  | 'terms'
  | 'access'
  | 'groups'
  | 'package'
  | 'plans'
  | 'addons'
  | 'numberFees'
  | 'senderIds'
  | 'services'
> & { hasDeviceRelief: boolean };

export function grantsDeviceRelief({ rules: { termination } }: Tariff): boolean {
  return termination.kind === 'relief' && termination.devices;
}

export function offerOf(tariff: Tariff): Offer {
  const { id, name, terms, access, groups, plans, addons, numberFees, senderIds, services } = tariff;
  const extras = { package: tariff.package, hasDeviceRelief: grantsDeviceRelief(tariff) };
  return { id, name, terms, access, groups, plans, addons, numberFees, senderIds, services, ...extras };
}

export function isLongTerm(termMonths: number | null): boolean {
  return termMonths !== null && termMonths > LONGEST_LAWFUL_TERM;
}

/** How many more can be had by a contract that has `held`; Infinity where the list sets no limit. */
export function roomFor(addon: Addon, access: string | null, held: number): number {
  return isSoldWith(addon, access) ? Math.max(0, (addon.max ?? Infinity) - held) : 0;
}

export function bundleText({ bundle }: Pick<Plan, 'bundle'>): Text[] {
  if (!bundle) return [];
  const isCalls = bundle.service === 'call';
  const size =
    bundle.size === 'unlimited'
      ? { en: isCalls ? 'Unlimited calls' : 'Unlimited SMS', pl: isCalls ? 'Rozmowy bez limitu' : 'SMS-y bez limitu' }
      : inBoth(() => `${bundle.size} ${isCalls ? 'min' : 'SMS'}`);
  if (bundle.to.length === 0) return [size];
  const lines = { fixed: { en: 'fixed', pl: 'stacjonarne' }, mobile: { en: 'mobile', pl: 'komórkowe' } };
  return [
    {
      en: `${size.en} to Polish ${bundle.to.map((line) => lines[line].en).join(' and ')} numbers`,
      pl: `${size.pl} na krajowe numery ${bundle.to.map((line) => lines[line].pl).join(' i ')}`,
    },
  ];
}

/** All that the subscription pays for. */
export function includedIn(offer: Pick<Offer, 'addons' | 'numberFees'>, plan: Plan): Text[] {
  // A list names its fee for ordinary numbers after the extra ones that it charges for.
  const numbers = offer.numberFees.map(({ id, name, classes }) => ({
    id,
    name: classes.includes('standard') ? { en: 'Telephone number', pl: 'Numer telefonu' } : name,
  }));
  const items = [...offer.addons, ...numbers].flatMap(({ id, name }) => {
    const quantity = plan.includes[id];
    return quantity ? [counted(name, quantity)] : [];
  });
  return [...bundleText(plan), ...items, ...plan.features];
}

const BARRING = {
  premium: { en: 'bars premium-rate numbers', pl: 'blokuje numery o podwyższonej opłacie' },
  chosen: { en: 'bars numbers chosen on the contract', pl: 'blokuje numery wskazane na umowie' },
};

/** The conditions on which an add-on is sold, in words. */
export function conditionsOf(offer: Pick<Offer, 'addons'>, addon: Addon): Text[] {
  const namesOf = (ids: string[]) => offer.addons.filter(({ id }) => ids.includes(id)).map(({ name }) => name);
  const { bars, chargedPer, noticeMonths, wholeMonths } = addon;
  return [
    ...namesOf(chargedPer ? [chargedPer.addon] : []).map(({ en, pl }) => ({
      en: `paid for each "${en}", from ${chargedPer?.minimum}`,
      pl: `opłata za każdą pozycję „${pl}”, od ${chargedPer?.minimum} sztuk`,
    })),
    ...namesOf(addon.excludes).map(({ en, pl }) => ({ en: `not with "${en}"`, pl: `nie łączy się z „${pl}”` })),
    ...(wholeMonths ? [{ en: 'whole months, from the 1st', pl: 'pełne miesiące, od 1. dnia miesiąca' }] : []),
    ...(noticeMonths ? [{ en: `${noticeMonths}-month notice`, pl: `wypowiedzenie ${noticeMonths} mies.` }] : []),
    ...(bars ? [BARRING[bars]] : []),
  ];
}

/** What a promotion can apply to: `Promotion.item`, and its name. */
export function promotableItems(
  { addons, numberFees, senderIds }: Pick<Tariff, 'addons' | 'numberFees' | 'senderIds'>,
  access: string | null,
): { id: string; name: Text }[] {
  const isPaid = ({ monthly }: Pick<Addon, 'monthly'>) =>
    monthly === 'quoted' || monthly.some(({ net }) => /[1-9]/.test(net));
  return [
    { id: 'plan', name: { en: 'Subscription', pl: 'Abonament' } },
    { id: 'activation', name: { en: 'Activation of the plan', pl: 'Aktywacja planu' } },
    ...[...addons, ...numberFees].filter((item) => isPaid(item) && isSoldWith(item, access)),
    ...(senderIds ? [{ id: 'sender-id', name: senderIds.name }] : []),
  ];
}
