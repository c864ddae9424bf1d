import { issueTerminationCharge } from '@/lib/billing/one-off/issue-termination-charge';
import { addDays, earlier, later } from '@/lib/calendar/dates';
import { agreementOn, type ContractHistory } from '@/lib/contract-history/history';
import { addPurchase } from '@/lib/contracts/add-purchase';
import { cancelPurchase } from '@/lib/contracts/cancel-purchase';
import { endAddon } from '@/lib/contracts/end-addon';
import { orderAddon } from '@/lib/contracts/order-addon';
import { grantPromotion } from '@/lib/contracts/promotions';
import { madeUpSubscriber } from '@/lib/demo/people';
import { money } from '@/lib/money/money';
import { assignNumber } from '@/lib/numbers/assign-number';
import { imposeRestriction, kindsOnRequest } from '@/lib/restrictions/impose-restriction';
import { liftableOn, liftRestrictions } from '@/lib/restrictions/lift-restrictions';
import { signAnnex } from '@/lib/signing/sign-annex';
import { signContract } from '@/lib/signing/sign-contract';
import { createSubscriber } from '@/lib/subscribers/create-subscriber';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import { shippedTariffs } from '@/lib/tariffs/tariff-files';
import { terminateContract } from '@/lib/termination/give-notice';
import { withdrawNotice } from '@/lib/termination/withdraw-notice';
import { type Act, pickFrom, type World } from './world';

/** Half of all changes are back-dated, often into months that have been billed. */
function someDay({ random, today }: World, { start }: ContractHistory): string {
  return later(start, addDays(today, random.chance(0.5) ? -random.between(1, 70) : random.between(0, 20)));
}

function agreementFrom({ random }: World, tariff: Tariff) {
  const term = random.pick(tariff.terms);
  return {
    planId: random.pick(tariff.plans).id,
    termMonths: term === 'indefinite' ? null : term,
    access: random.pick(tariff.access)?.id,
    longTermAcceptedBy: 'Abonent',
  };
}

const newNumber = (world: World) => String(584_000_000 + ++world.serial);

/** A change, on some day, to a contract that has not been given notice. */
function changing<Item>(
  choose: (history: ContractHistory, tariff: Tariff, world: World) => Item[],
  change: (world: World, target: { contractId: number }, item: Item, day: string) => Promise<unknown>,
): Act {
  return async (world) => {
    const picked = await pickFrom(world, (history) =>
      history.end === null ? choose(history, agreementOn(history, world.today).tariff, world) : [],
    );
    if (!picked) return;
    const day = someDay(world, picked.history);
    await change(world, picked.target, picked.item, day);
    return `${picked.history.ref} for ${day}`;
  };
}

const anyContract = (history: ContractHistory) => [history];

export const CONTRACT_ACTS: Record<string, Act> = {
  async signing(world) {
    const { db, context, random, today } = world;
    const tariff = random.pick(shippedTariffs());
    const kind = tariff.customers === 'consumer' ? 'consumer' : 'business';
    const { area: _area, ...details } = madeUpSubscriber(random, kind, `nowy${++world.serial}`);
    const known = random.chance(0.3) && (await db.subscriber.findFirst({ where: { kind }, orderBy: { id: 'desc' } }));
    const subscriber = known || (await createSubscriber(db, context, { ...details, isSecondAccount: true }));
    const start = addDays(today, random.between(-10, 10));
    const { history } = await signContract(db, context, {
      ...agreementFrom(world, tariff),
      subscriberId: subscriber.id,
      signed: earlier(today, start),
      start,
      numbers: [{ number: newNumber(world) }],
    });
    return `${history.ref} on ${tariff.id} from ${start}`;
  },

  annex: changing(
    (_, tariff) => [tariff, tariff, tariff, ...shippedTariffs()],
    (world, target, tariff, from) => {
      const agreement = agreementFrom(world, tariff);
      const termMonths = world.random.chance(0.5) ? 'keep' : agreement.termMonths;
      const signed = earlier(world.today, from);
      return signAnnex(world.db, world.context, target, { ...agreement, termMonths, from, signed });
    },
  ),

  'add-on': changing(
    (_, { addons }) => addons,
    ({ db, context, random }, target, { id, max }, from) =>
      orderAddon(db, context, target, { addonId: id, quantity: max === 1 ? 1 : random.between(1, 2), from }),
  ),

  'end of an add-on': changing(
    ({ addons }) => addons.filter(({ until }) => until === null),
    ({ db, context }, target, order, day) =>
      endAddon(db, context, target, { orderId: order.id, on: later(order.from, day) }),
  ),

  purchase: changing(
    (_, { services }) => services,
    ({ db, context, today }, target, { id }, day) =>
      addPurchase(db, context, target, { serviceId: id, date: earlier(today, day) }),
  ),

  'cancelled purchase': changing(
    ({ purchases }) => purchases,
    ({ db, context }, target, { id }) => cancelPurchase(db, context, target, { purchaseId: id, reason: 'Pomyłka' }),
  ),

  promotion: changing(anyContract, ({ db, context, random }, target, _, from) => {
    const [percentOff, until] = [money(String(random.between(5, 100))), addDays(from, random.between(5, 120))];
    return grantPromotion(db, context, target, { name: 'Rabat', item: 'plan', net: null, percentOff, from, until });
  }),

  'another number': changing(anyContract, (world, target, _, from) =>
    assignNumber(world.db, world.context, target, { number: newNumber(world), from }),
  ),

  suspension: changing(
    (history, _, { today }) => kindsOnRequest(history, today),
    ({ db, context }, target, kind, from) => imposeRestriction(db, context, target, { kind, cause: 'request', from }),
  ),

  resumption: changing(
    (history, _, { today }) => liftableOn(history, today).filter(({ cause }) => cause === 'request'),
    ({ db, context, random }, target, { id, from }, day) =>
      liftRestrictions(db, context, target, { id, on: later(from, day), chargeReconnection: random.chance(0.5) }),
  ),

  termination: changing(anyContract, ({ db, context, today }, target, _, lastDay) =>
    terminateContract(db, context, target, {
      by: 'subscriber',
      noticeOn: earlier(today, lastDay),
      lastDay,
      agreed: true,
    }),
  ),

  async 'withdrawn notice'(world) {
    const picked = await pickFrom(world, ({ end }) => (end === null ? [] : [end]));
    return picked && (await withdrawNotice(world.db, world.context, picked.target)).ref;
  },

  async 'termination charge'(world) {
    const picked = await pickFrom(world, ({ end }) => (end !== null && end < world.today ? [end] : []));
    return picked && (await issueTerminationCharge(world.db, world.context, picked.history.id)).number;
  },
};
