import type { IsoDate } from '@/lib/calendar/dates';
import {
  type Agreement,
  agreementOn,
  changeDays,
  type ContractHistory,
  heldOn,
  isInService,
} from '@/lib/contract-history/history';
import { countOn, numberFeeOf } from '@/lib/contract-history/holdings';
import { isSoldWith } from '@/lib/tariffs/fee-price';
import { addonOf, planOf } from '@/lib/tariffs/find-in-tariff';
import type { Addon } from '@/lib/tariffs/schema/offer';
import { type Problem, problemsOf } from '@/lib/text/refusal';
import type { Text } from '@/lib/text/text';

export interface Breach extends Problem {
  /** Such a contract may not be sold, but one brought from another system can still be billed. */
  tolerable: boolean;
}

const breach = (code: string, field: string, text: Text, tolerable = false): Breach => ({
  code,
  field,
  text,
  tolerable,
});

/** Runs a look-up that may refuse, and gives its refusal as breaches. */
function missing(lookUp: () => unknown, field: string): Breach[] {
  try {
    lookUp();
    return [];
  } catch (error) {
    return problemsOf(error).map(({ code, text }) => breach(code, field, text));
  }
}

function* checkAgreement(
  history: ContractHistory,
  { tariff, termMonths, access, group }: Agreement,
): Generator<Breach> {
  const { en, pl } = tariff.name;
  if (!tariff.terms.includes(termMonths ?? 'indefinite')) {
    const terms = tariff.terms.join(', ');
    yield breach('term-not-offered', 'term', {
      en: `${en} offers only these terms: ${terms}.`,
      pl: `Cennik ${pl} przewiduje tylko okresy: ${terms.replace('indefinite', 'nieokreślony')}.`,
    });
  }
  const kinds = tariff.access.map(({ id }) => id);
  if (kinds.length > 0 ? !kinds.includes(access ?? '') : access !== null) {
    const text =
      kinds.length > 0
        ? {
            en: `${en} needs the kind of access: ${kinds.join(' or ')}.`,
            pl: `Cennik ${pl} wymaga rodzaju dostępu: ${kinds.join(' albo ')}.`,
          }
        : {
            en: `${en} has no kinds of access; leave it empty.`,
            pl: `Cennik ${pl} nie rozróżnia dostępu; zostaw to pole puste.`,
          };
    yield breach('access-not-offered', 'access', text);
  }
  if (group !== null && !tariff.groups.some(({ id }) => id === group)) {
    const groups = tariff.groups.map(({ id }) => id).join(', ');
    yield breach('group-unknown', 'group', {
      en: `${en} has no such customer group.${groups && ` It has: ${groups}.`}`,
      pl: `Cennik ${pl} nie ma takiej grupy klientów.${groups && ` Ma: ${groups}.`}`,
    });
  }
  if (tariff.customers !== 'any' && tariff.customers !== history.subscriberKind) {
    const who =
      tariff.customers === 'consumer' ? { en: 'consumers', pl: 'konsumentów' } : { en: 'businesses', pl: 'firm' };
    yield breach(
      'customer-kind',
      'plan',
      { en: `${en} is for ${who.en} only.`, pl: `Cennik ${pl} jest tylko dla ${who.pl}.` },
      true,
    );
  }
}

function* checkAddon(history: ContractHistory, addon: Addon, day: IsoDate): Generator<Breach> {
  const { tariff, access } = agreementOn(history, day);
  const { en, pl } = addon.name;
  if (!isSoldWith(addon, access)) {
    yield breach('addon-access', 'addons', {
      en: `${en} is not sold with this kind of access.`,
      pl: `Usługa „${pl}” nie jest dostępna przy tym rodzaju dostępu.`,
    });
  }
  if (addon.max !== undefined && countOn(history, addon.id, day) > addon.max) {
    const text = {
      en: `A contract can have at most ${addon.max} of ${en}, counting what its plan includes.`,
      pl: `Umowa może mieć najwyżej ${addon.max} × „${pl}”, wliczając to, co zawiera plan.`,
    };
    yield breach('addon-max', 'addons', text, true);
  }
  for (const other of addon.excludes
    .filter((id) => countOn(history, id, day) > 0)
    .map((id) => addonOf(tariff, id).name)) {
    yield breach('addon-excluded', 'addons', {
      en: `${en} cannot be held together with ${other.en}.`,
      pl: `Usługi „${pl}” nie można łączyć z „${other.pl}”.`,
    });
  }
  if (addon.chargedPer && countOn(history, addon.chargedPer.addon, day) < addon.chargedPer.minimum) {
    const { minimum } = addon.chargedPer;
    const { name } = addonOf(tariff, addon.chargedPer.addon);
    const text = {
      en: `${en} is sold, and paid for, from ${minimum} × ${name.en}.`,
      pl: `Usługa „${pl}” jest dostępna i płatna od ${minimum} × „${name.pl}”.`,
    };
    yield breach('addon-minimum', 'addons', text, true);
  }
}

function* checkDay(history: ContractHistory, day: IsoDate): Generator<Breach> {
  const agreement = agreementOn(history, day);
  const { tariff } = agreement;
  const orders = heldOn(history.addons, day).map((order) => ({
    ...order,
    item: addonOf(tariff, order.addonId),
    field: 'addons',
  }));
  const numbers = heldOn(history.numbers, day).map((held) => ({
    ...held,
    item: numberFeeOf(agreement, held.class),
    field: 'numbers',
  }));
  for (const { item } of orders) yield* checkAddon(history, item, day);

  for (const { item, field, quotedMonthly, quotedActivation, from } of [...orders, ...numbers]) {
    const lacksActivation = item?.activation === 'quoted' && !quotedActivation && from === day;
    if (item && (lacksActivation || (item.monthly === 'quoted' && !quotedMonthly))) {
      yield breach('quote-missing', field, {
        en: `${item.name.en} is priced individually, so its agreed price must be typed on the contract.`,
        pl: `„${item.name.pl}” ma wycenę indywidualną: uzgodnioną cenę trzeba wpisać na umowie.`,
      });
    }
  }
  const access = tariff.access.find(({ id }) => id === agreement.access);
  if (access?.maxNumbers !== undefined && numbers.length > access.maxNumbers) {
    yield breach('too-many-numbers', 'numbers', {
      en: `With this access (${access.name.en}) a contract can hold at most ${access.maxNumbers} number.`,
      pl: `Przy tym dostępie (${access.name.pl}) umowa może mieć najwyżej ${access.maxNumbers} numer.`,
    });
  }
  if (!tariff.senderIds && heldOn(history.senderIds, day).length > 0) {
    yield breach('sender-ids-not-sold', 'senderIds', {
      en: `${tariff.name.en} does not sell SMS sender IDs.`,
      pl: `Cennik ${tariff.name.pl} nie obejmuje nadpisów SMS.`,
    });
  }
}

/** All that the contract's price lists forbid, on any day of its life. Every change is held to this one check. */
export function checkHistory(history: ContractHistory): Breach[] {
  const days = changeDays(history).filter((day) => isInService(history, day));
  const unknown = [
    ...history.agreements.flatMap(({ tariff, planId }) => missing(() => planOf(tariff, planId), 'plan')),
    ...days.flatMap((day) =>
      heldOn(history.addons, day).flatMap(({ addonId }) =>
        missing(() => addonOf(agreementOn(history, day).tariff, addonId), 'addons'),
      ),
    ),
  ];
  const breaches = [
    ...unknown,
    ...history.agreements.flatMap((agreement) => [...checkAgreement(history, agreement)]),
    ...(unknown.length > 0 ? [] : days.flatMap((day) => [...checkDay(history, day)])),
  ];
  return [...new Map(breaches.map((each) => [each.text.en, each])).values()];
}

/** What was tolerated before a change is not held against it. */
export function newBreaches(before: ContractHistory, after: ContractHistory): Breach[] {
  const known = new Set(checkHistory(before).map(({ text }) => text.en));
  return checkHistory(after).filter(({ text }) => !known.has(text.en));
}
