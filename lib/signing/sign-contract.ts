import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import { formatDate, type IsoDate } from '@/lib/calendar/dates';
import type { Agreement, ContractHistory } from '@/lib/contract-history/history';
import { loadHistory } from '@/lib/contract-history/load-histories';
import { addPurchase, type PurchaseRequest } from '@/lib/contracts/add-purchase';
import { checkHistory } from '@/lib/contracts/check-history';
import { lendDevice } from '@/lib/contracts/device-loans';
import { type EnergyContract, recordEnergyContract } from '@/lib/contracts/energy-contract';
import { insertContracts } from '@/lib/contracts/insert-contracts';
import { type AddonRequest, draftAddonOrder } from '@/lib/contracts/order-addon';
import { grantPromotion, type PromotionTerms } from '@/lib/contracts/promotions';
import { agreementText } from '@/lib/contracts/wording';
import { type Db, inTransaction, type Transaction } from '@/lib/db/client';
import { lock } from '@/lib/db/locks';
import { assignNumber, type NumberAssignment } from '@/lib/numbers/assign-number';
import { requireNamedSubscriber } from '@/lib/subscribers/find-subscriber';
import { problemsOf, Refusal, refuse, refuseIfAny } from '@/lib/text/refusal';
import { type AgreementChoice, draftAgreement, requireLongTermAccepted } from './draft-agreement';
import type { ContractSummary } from './summary/contract-summary';
import { recordSigning } from './summary/record-signing';

export interface NewContract extends AgreementChoice {
  subscriberId: number;
  /** The next free one, unless set. */
  ref?: string | null;
  /** The first day of service, on which all that is listed here begins. */
  start: IsoDate;
  addons?: Omit<AddonRequest, 'from'>[];
  numbers?: Omit<NumberAssignment, 'from'>[];
  purchases?: Omit<PurchaseRequest, 'date'>[];
  loans?: { device: string }[];
  promotions?: Omit<PromotionTerms, 'from'>[];
  energy?: EnergyContract | null;
}

export interface SignedAgreement {
  history: ContractHistory;
  summary: ContractSummary;
}

/** Puts a refusal at its place in the whole order, such as `numbers.0.class`. */
async function inPart<Result>(part: string, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw new Refusal(
      problemsOf(error).map((problem) => ({ ...problem, field: [part, problem.field].filter(Boolean).join('.') })),
    );
  }
}

async function freeRef(tx: Transaction, typed: string | null | undefined): Promise<string> {
  if (typed) {
    if (!(await tx.contract.findUnique({ where: { ref: typed } }))) return typed;
    refuse(
      'contract-exists',
      { en: `Contract "${typed}" exists already.`, pl: `Umowa „${typed}” już istnieje.` },
      'ref',
    );
  }
  const [row] = await tx.$queryRaw<{ next: string }[]>`
    SELECT (coalesce(max(substring(ref FROM '^U([0-9]+)$')::numeric), 0) + 1)::text AS next FROM "Contract"`;
  return `U${row?.next.padStart(4, '0')}`;
}

/** The add-ons go in together, since one may be sold only with others. */
async function openContract(tx: Transaction, order: NewContract, agreement: Agreement): Promise<ContractHistory> {
  const { subscriberId, start } = order;
  const subscriber = await requireNamedSubscriber(tx, subscriberId);
  const history: ContractHistory = {
    id: 0,
    ref: await freeRef(tx, order.ref),
    subscriberId,
    subscriberKind: subscriber.kind,
    revision: 1,
    start,
    end: null,
    billedUntil: null,
    agreements: [agreement],
    addons: [],
    numbers: [],
    senderIds: [],
    guarantees: [],
    restrictions: [],
    promotions: [],
    purchases: [],
  };
  for (const request of order.addons ?? []) {
    history.addons.push({
      id: 0,
      ...(await inPart(`addons.${request.addonId}`, () => draftAddonOrder(history, request, start))),
    });
  }
  refuseIfAny(checkHistory(history));
  const [id] = await insertContracts(tx, [history]);
  return { ...history, id: id as number };
}

/** All or nothing. Rehearsed, it is the quote. */
export function signContract(db: Db, context: Context, order: NewContract): Promise<SignedAgreement> {
  return inTransaction(db, async (tx) => {
    await lock(tx, 'rating');
    const { start, energy } = order;
    const agreement = await draftAgreement(tx, context, order, start, 'start');
    const { id: contractId, ref, subscriberId, addons } = await openContract(tx, order, agreement);
    const longTermAcceptedBy = requireLongTermAccepted(order);
    const { tariff, ...terms } = agreement;
    const what = agreementText(agreement, longTermAcceptedBy);
    await recordAudit(tx, context, {
      action: 'contract.signed',
      summary: {
        en: `Contract ${ref} signed, in service from ${start}: ${what.en}`,
        pl: `Zawarto umowę ${ref}, usługa od ${formatDate(start)}: ${what.pl}`,
      },
      subscriberId,
      contractId,
      after: { ...terms, addons, longTermAcceptedBy },
    });

    const target = { contractId };
    async function addEach<Item>(part: string, items: Item[] | undefined, add: (item: Item) => Promise<unknown>) {
      for (const [index, item] of (items ?? []).entries()) await inPart(`${part}.${index}`, () => add(item));
    }
    await addEach('numbers', order.numbers, (each) => assignNumber(tx, context, target, { ...each, from: start }));
    await addEach('purchases', order.purchases, (each) => addPurchase(tx, context, target, { ...each, date: start }));
    await addEach('loans', order.loans, (each) => lendDevice(tx, context, target, { ...each, on: agreement.signed }));
    await addEach('promotions', order.promotions, (each) =>
      grantPromotion(tx, context, target, { ...each, from: start }),
    );
    if (energy) await inPart('energy', () => recordEnergyContract(tx, context, target, energy));

    const history = await loadHistory(tx, { id: contractId });
    const signing = { on: agreement.signed, from: start, keepsTerm: false, longTermAcceptedBy };
    return { history, summary: await recordSigning(tx, context, history, signing) };
  });
}
