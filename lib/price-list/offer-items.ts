import { present } from '@/lib/collections/present';
import { bundleText, conditionsOf, includedIn } from '@/lib/contracts/offers';
import { counted, termText } from '@/lib/contracts/wording';
import { CLASS_NAMES } from '@/lib/numbers/number-classes';
import { describeMatch } from '@/lib/tariffs/deck-rows';
import type { Fee, FeePrice } from '@/lib/tariffs/schema/fields';
import type { Addon } from '@/lib/tariffs/schema/offer';
import type { Bundle } from '@/lib/tariffs/schema/rates';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import { inBoth, joined, type Text } from '@/lib/text/text';
import { bothSides, type Item, type ListedPrice, NO_TEXT } from './item';

const MONTHLY = { pl: 'miesięcznie', en: 'a month' };
export const ONCE = { pl: 'jednorazowo', en: 'once' };
const HOURLY = { pl: 'za godzinę', en: 'an hour' };
const SUBSCRIPTION = { pl: 'Opłata miesięczna', en: 'Monthly fee' };
const ACTIVATION = { pl: 'Aktywacja', en: 'Activation' };

export function nameIn(entries: { id: string; name: Text }[], id: string): Text {
  return entries.find((entry) => entry.id === id)?.name ?? inBoth(() => id);
}

export function conditionsText(
  tariff: Tariff,
  { term, access, inPackage, group }: Pick<FeePrice, 'term' | 'access' | 'inPackage' | 'group'>,
): Text {
  const offer = tariff.package?.name ?? '';
  return joined([
    access !== undefined && nameIn(tariff.access, access),
    term !== undefined && termText(term),
    inPackage === true && { pl: `w pakiecie ${offer}`, en: `with ${offer}` },
    inPackage === false && { pl: `poza pakietem ${offer}`, en: `without ${offer}` },
    group !== undefined && nameIn(tariff.groups, group),
  ]);
}

function feePrices(tariff: Tariff, vatPercent: number, what: Text, fee: Fee, per: Text): ListedPrice[] {
  if (fee === 'quoted') return [{ when: what, amounts: null, basis: 'net', per }];
  return fee.map((price) => ({
    when: joined([what, conditionsText(tariff, price)], ': '),
    amounts: bothSides(price, 'net', vatPercent),
    basis: 'net',
    per,
  }));
}

function recurring(tariff: Tariff, vatPercent: number, { monthly, activation }: { monthly: Fee; activation: Fee }) {
  return [
    ...feePrices(tariff, vatPercent, SUBSCRIPTION, monthly, MONTHLY),
    ...feePrices(tariff, vatPercent, ACTIVATION, activation, ONCE),
  ];
}

/** A country whose fixed and mobile numbers are both named is listed once. */
export function countriesText({ countries, mobileCountries }: Pick<Bundle, 'countries' | 'mobileCountries'>): Text[] {
  return [...new Set([...countries, ...mobileCountries])].map((key) => {
    if (!countries.includes(key)) return describeMatch({ by: 'mobileCountries', key });
    const { pl, en } = describeMatch({ by: 'countries', key });
    return mobileCountries.includes(key) ? { pl: `${pl} (też komórkowe)`, en: `${en} (mobile too)` } : { pl, en };
  });
}

function soldWith(tariff: Tariff, access: string[]): Text | null {
  const { pl, en } = joined(access.map((id) => nameIn(tariff.access, id)));
  return access.length > 0 ? { pl: `tylko: ${pl}`, en: `only with: ${en}` } : null;
}

export function planItems(tariff: Tariff, vatPercent: number): Item[] {
  return tariff.plans.map((plan) => {
    const prices = recurring(tariff, vatPercent, plan);
    if (plan.activationPer) {
      const { addon, above, prices: fee } = plan.activationPer;
      const { pl, en } = nameIn(tariff.addons, addon);
      const what = { pl: `Aktywacja: „${pl}” powyżej ${above}`, en: `Activation of each "${en}" above ${above}` };
      prices.push(...feePrices(tariff, vatPercent, what, fee, ONCE));
    }
    const covers = plan.bundle ? countriesText(plan.bundle) : [];
    return { key: `plans/${plan.id}`, name: plan.name, facts: includedIn(tariff, plan), covers, prices };
  });
}

export function addonItem(tariff: Tariff, vatPercent: number, addon: Addon): Item {
  const { id, name, max, access, bundle, provides } = addon;
  const brought = joined(
    Object.entries(provides).map(([other, count]) => counted(nameIn(tariff.addons, other), count)),
  );
  return {
    key: `addons/${id}`,
    name,
    facts: present([
      ...bundleText(addon),
      ...conditionsOf(tariff, addon),
      brought.en !== '' && { pl: `zawiera: ${brought.pl}`, en: `includes: ${brought.en}` },
      max !== undefined && { pl: `najwyżej ${max} na umowie`, en: `at most ${max} on a contract` },
      soldWith(tariff, access),
    ]),
    covers: bundle ? countriesText(bundle) : [],
    prices: recurring(tariff, vatPercent, addon),
  };
}

export function numberItems(tariff: Tariff, vatPercent: number): Item[] {
  const items = tariff.numberFees.map((fee): Item => {
    const { block } = fee;
    const classes = joined(fee.classes.map((each) => CLASS_NAMES[each]));
    const facts = present([
      { pl: `klasy numerów: ${classes.pl}`, en: `classes of number: ${classes.en}` },
      block > 1 && { pl: `za każdy rozpoczęty blok ${block} numerów`, en: `for each started block of ${block}` },
      soldWith(tariff, fee.access),
    ]);
    return {
      key: `numberFees/${fee.id}`,
      name: fee.name,
      facts,
      covers: [],
      prices: recurring(tariff, vatPercent, fee),
    };
  });
  const { senderIds } = tariff;
  if (!senderIds) return items;
  const facts = senderIds.shared.map((name) => ({ pl: `nadpis „${name}” bezpłatnie`, en: `"${name}" is free` }));
  const prices = recurring(tariff, vatPercent, senderIds);
  return [...items, { key: 'senderIds', name: senderIds.name, facts, covers: [], prices }];
}

export function serviceItems(tariff: Tariff, vatPercent: number): Item[] {
  return tariff.services.map(({ id, name, price, unit, freeEachMonth: free }) => ({
    key: `services/${id}`,
    name,
    facts: free ? [{ pl: `bezpłatnie w miesiącu: ${free}`, en: `free each month: ${free}` }] : [],
    covers: [],
    prices: feePrices(tariff, vatPercent, NO_TEXT, price, unit === 'hour' ? HOURLY : ONCE),
  }));
}

export function suspensionItems(tariff: Tariff, vatPercent: number): Item[] {
  const name = { pl: 'Zawieszenie na życzenie', en: 'Suspension on request' };
  const per = { pl: 'miesięcznie za numer', en: 'a month for each number' };
  return tariff.suspension.map(({ access, perNumber, percentOfFee: percent }) => ({
    key: `suspension/${access ?? ''}`,
    name: joined([name, conditionsText(tariff, { access })], ': '),
    facts: percent ? [{ pl: `${percent}% opłaty miesięcznej`, en: `${percent}% of the monthly fee` }] : [],
    covers: [],
    prices: perNumber ? [{ when: NO_TEXT, amounts: bothSides(perNumber, 'net', vatPercent), basis: 'net', per }] : [],
  }));
}
