import type { IsoDate } from '@/lib/calendar/dates';
import { priceOf } from '@/lib/charges/item-price';
import { agreementOn, type ContractHistory, heldOn, variantOn } from '@/lib/contract-history/history';
import { countOn } from '@/lib/contract-history/holdings';
import { checkHistory } from '@/lib/contracts/check-history';
import { isSoldWith } from '@/lib/tariffs/fee-price';
import { planOf } from '@/lib/tariffs/find-in-tariff';
import type { Addon, Plan } from '@/lib/tariffs/schema/offer';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import { type TariffVersion, versionsInForce } from '@/lib/tariffs/tariff-versions';
import type { Text } from '@/lib/text/text';

/** A contract that could be signed today in place of the present one, as yet without packs. */
export interface Candidate {
  history: ContractHistory;
  /** Add-ons of the present contract that this list does not sell. */
  lacks: Text[];
}

export function withAddon(history: ContractHistory, addon: Addon, quantity = 1): ContractHistory {
  const order = { id: history.addons.length, addonId: addon.id, quantity, from: history.start, until: null };
  return { ...history, addons: [...history.addons, { ...order, quotedMonthly: null, quotedActivation: null }] };
}

export function isAllowed(history: ContractHistory): boolean {
  return checkHistory(history).length === 0;
}

/** The longest term of the list that is no longer than the one asked for. */
function termWithin({ terms }: Tariff, months: number | null): number | null {
  return Math.max(0, ...terms.filter((term) => term !== 'indefinite').filter((term) => term <= (months ?? 0))) || null;
}

function likeForLike(present: ContractHistory, today: IsoDate, agreement: ContractHistory['agreements'][0]): Candidate {
  const { tariff, access } = agreement;
  const fromToday = <Held extends { from: IsoDate; until: IsoDate | null }>(entries: Held[]) =>
    heldOn(entries, today).map((entry) => ({ ...entry, from: today, until: null }));
  let history: ContractHistory = {
    ...present,
    start: today,
    end: null,
    billedUntil: null,
    agreements: [agreement],
    addons: [],
    numbers: fromToday(present.numbers),
    senderIds: tariff.senderIds ? fromToday(present.senderIds) : [],
    restrictions: [],
    promotions: [],
    purchases: [],
  };
  // Seats bring users, so they are bought first.
  const sold = tariff.addons
    .filter((addon) => !addon.bundle && isSoldWith(addon, access))
    .sort((a, b) => Object.keys(b.provides).length - Object.keys(a.provides).length);
  for (const addon of sold) {
    const missing = countOn(present, addon.id, today) - countOn(history, addon.id, today);
    if (missing > 0) history = withAddon(history, addon, missing);
  }
  const own = agreementOn(present, today).tariff;
  const lacks = own.addons
    .filter(({ id, bundle }) => !bundle && countOn(present, id, today) > 0 && !sold.some((addon) => addon.id === id))
    .map(({ name }) => name);
  if (own.senderIds && history.senderIds.length < heldOn(present.senderIds, today).length)
    lacks.push(own.senderIds.name);
  return { history, lacks };
}

/** The present kind of access where the list has it, else each that it has. */
function accessesOf(tariff: Tariff, present: string | null): (string | null)[] {
  const ids = tariff.access.map(({ id }) => id);
  return ids.length === 0 ? [null] : ids.includes(present ?? '') ? [present] : ids;
}

/** Inside a package, a list may allow only a change to a dearer plan. */
function isOpen(present: ContractHistory, today: IsoDate, tariff: Tariff, plan: Plan): boolean {
  const agreement = agreementOn(present, today);
  const variant = variantOn(present, today);
  if (tariff.id !== agreement.tariff.id || !variant.inPackage || tariff.package?.planChange !== 'dearer-only')
    return true;
  const fee = ({ name, monthly }: Plan) => priceOf(name, monthly, variant);
  return fee(plan).gte(fee(planOf(agreement.tariff, agreement.planId)));
}

/** Every plan on sale today that this contract could move to, keeping its numbers, its users and its other add-ons. */
export function candidatesFor(
  present: ContractHistory,
  versions: TariffVersion[],
  today: IsoDate,
  termMonths: number | null,
): Candidate[] {
  const own = agreementOn(present, today);
  const onSale = versionsInForce(versions, today).flatMap((version) =>
    version.tariff.plans.map(({ id: planId }) => ({ ...version, planId })),
  );
  return onSale.flatMap(({ id: tariffVersionId, tariff, planId }) => {
    if (!isOpen(present, today, tariff, planOf(tariff, planId))) return [];
    const terms = {
      id: 0,
      signed: today,
      from: today,
      tariffVersionId,
      tariff,
      planId,
      termMonths: termWithin(tariff, termMonths),
      group: null,
    };
    const options = accessesOf(tariff, own.access).map((access) => likeForLike(present, today, { ...terms, access }));
    return options.find(({ history }) => isAllowed(history)) ?? [];
  });
}
