import type { Context } from '@/lib/audit/context';
import { addDays, firstDayOf, firstOfMonthOnOrAfter, type IsoDate } from '@/lib/calendar/dates';
import type { ContractHistory } from '@/lib/contract-history/history';
import { addPurchase, serviceWithRole } from '@/lib/contracts/add-purchase';
import type { ContractTarget } from '@/lib/contracts/change-contract';
import { closeLoan, listLoans } from '@/lib/contracts/device-loans';
import { endAddon } from '@/lib/contracts/end-addon';
import { endEnergyContract } from '@/lib/contracts/energy-contract';
import { grantsDeviceRelief } from '@/lib/contracts/offers';
import { orderAddon } from '@/lib/contracts/order-addon';
import { sendTermNotices, subscribersToNotify } from '@/lib/contracts/send-term-notices';
import type { Database } from '@/lib/db/client';
import { money } from '@/lib/money/money';
import { signAnnex } from '@/lib/signing/sign-annex';
import { type NewContract, signContract } from '@/lib/signing/sign-contract';
import { createSubscriber } from '@/lib/subscribers/create-subscriber';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import { shippedTariffs } from '@/lib/tariffs/tariff-files';
import { madeUpSubscriber } from '../people';
import type { Random } from '../random';
import type { DemoEvent, Scene } from '../scene';

type Change = (
  db: Database,
  context: Context,
  target: ContractTarget,
  history: ContractHistory,
) => Promise<ContractHistory>;

interface Story {
  kind: 'business' | 'consumer';
  order: Omit<NewContract, 'subscriberId' | 'start' | 'numbers'>;
  numbers: number;
  changes: [daysAfterSigning: number, Change][];
}

/** A hosted exchange: seats, phones with relief, support, and a bigger plan within the same term. */
function growingOffice(tariff: Tariff): Story | undefined {
  const [plan, biggerPlan] = tariff.plans.filter(({ bundle }) => bundle);
  const [seat, device] = [tariff.addons[0], serviceWithRole(tariff, 'device')];
  const support = tariff.services.find(({ freeEachMonth }) => freeEachMonth);
  if (!grantsDeviceRelief(tariff) || !plan || !biggerPlan || !seat || !device || !support) return;
  const phones = { quantity: 4, detail: 'telefon IP', quotedPrice: money('149'), regularPrice: money('329') };
  const work = { serviceId: support.id, quantity: money('5.5'), detail: 'konfiguracja IVR', qualifiesForFree: true };
  return {
    kind: 'business',
    numbers: 3,
    order: {
      planId: plan.id,
      termMonths: 24,
      addons: [{ addonId: seat.id, quantity: 6 }],
      purchases: [{ serviceId: device.id, ...phones }],
      promotions: [{ name: 'Na start', item: 'activation', net: null, percentOff: money('50'), until: null }],
    },
    changes: [
      [12, (db, context, target) => addPurchase(db, context, target, work)],
      [
        45,
        async (db, context, target) => {
          const annex = { planId: biggerPlan.id, termMonths: 'keep' as const, from: context.clock.today() };
          return (await signAnnex(db, context, target, annex)).history;
        },
      ],
      [
        46,
        (db, context, target, { addons }) =>
          endAddon(db, context, target, { orderId: addons[0]?.id ?? 0, quantity: 5, on: context.clock.today() }),
      ],
    ],
  };
}

/** The longest term, in a package with energy that ends early, and a whole-month pack. */
function homeWithEnergy(tariff: Tariff, signed: IsoDate): Story | undefined {
  const [plan, term, pack] = [
    tariff.plans[1],
    tariff.terms.at(-1),
    tariff.addons.find(({ wholeMonths }) => wholeMonths),
  ];
  if (!tariff.package || !plan || typeof term !== 'number' || !pack) return;
  return {
    kind: 'consumer',
    numbers: 1,
    order: {
      planId: plan.id,
      termMonths: term,
      access: tariff.access[0]?.id,
      energy: { reference: 'EN/1042', guaranteedFrom: signed },
    },
    changes: [
      [20, (db, context, target) => orderAddon(db, context, target, { addonId: pack.id })],
      [
        70,
        (db, context, target, { guarantees }) =>
          endEnergyContract(db, context, target, { guaranteeId: guarantees[0]?.id ?? 0, on: context.clock.today() }),
      ],
    ],
  };
}

/** Lent gateways, one of which breaks, and an indefinite contract renewed for a term. */
function shopWithGateways(tariff: Tariff, signed: IsoDate): Story | undefined {
  const [plan, term] = [tariff.plans[0], tariff.terms.at(-1)];
  if (!serviceWithRole(tariff, 'loan-penalty') || !plan || typeof term !== 'number') return;
  const welcome = { name: 'Powitalna', item: 'plan', net: null, percentOff: money('20'), until: addDays(signed, 180) };
  const loans = ['GW-1001', 'GW-1002'].map((serial) => ({ device: `Bramka VoIP, nr ${serial}` }));
  return {
    kind: 'business',
    numbers: 2,
    order: { planId: plan.id, termMonths: null, loans, promotions: [welcome] },
    changes: [
      [
        35,
        async (db, context, target) => {
          const [loan] = await listLoans(db, target.contractId);
          return closeLoan(db, context, target, { loanId: loan?.id ?? 0, on: context.clock.today(), outcome: 'lost' });
        },
      ],
      [
        60,
        async (db, context, target) => {
          const annex = { planId: plan.id, termMonths: term, from: firstOfMonthOnOrAfter(context.clock.today()) };
          return (await signAnnex(db, context, target, annex)).history;
        },
      ],
    ],
  };
}

function eventsOf(
  { kind, order, numbers, changes }: Story,
  index: number,
  signed: IsoDate,
  random: Random,
): DemoEvent[] {
  const { area, ...details } = madeUpSubscriber(random, kind, `nowy${index + 1}`);
  let history: ContractHistory;
  const signing: DemoEvent['run'] = async (db, context) => {
    const { id: subscriberId } = await createSubscriber(db, context, { ...details, isSecondAccount: true });
    const block = { number: `${area}${3_710_000 + index * 10}`, count: numbers };
    const settled = { subscriberId, start: addDays(signed, 2), numbers: [block], longTermAcceptedBy: details.name };
    ({ history } = await signContract(db, context, { ...order, ...settled }));
  };
  return [
    { on: signed, by: 'agent', run: signing },
    ...changes.map(([days, change]): DemoEvent => ({
      on: addDays(signed, days),
      by: 'agent',
      run: async (db, context) => (history = await change(db, context, { contractId: history.id }, history)),
    })),
  ];
}

async function warnOfEndingTerms(db: Database, context: Context): Promise<void> {
  for (const id of await subscribersToNotify(db, context.clock.today())) await sendTermNotices(db, context, id);
}

/** Three contracts signed at the desk and changed since, each on the list whose rules it shows; and the term notices. */
export const contractLife: Scene = ({ today, months, random }) => {
  const signed = addDays(firstDayOf(months[0]), 7);
  const stories = [growingOffice, homeWithEnergy, shopWithGateways].flatMap((tell) =>
    shippedTariffs().flatMap((tariff) => tell(tariff, signed) ?? []),
  );
  return [
    ...stories.flatMap((story, index) => eventsOf(story, index, signed, random)),
    ...[addDays(today, -30), addDays(today, -15), today].map((on): DemoEvent => ({
      on,
      by: 'billing',
      run: warnOfEndingTerms,
    })),
  ];
};
