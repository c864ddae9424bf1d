import type { Db } from '@/lib/db/client';
import { fromDbDate, fromDbPeriod } from '@/lib/db/columns';
import type { Prisma } from '@/lib/db/generated/client';
import { money } from '@/lib/money/money';
import type { NumberClass } from '@/lib/numbering/numbering-plan';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import { loadTariffVersions } from '@/lib/tariffs/tariff-versions';
import { refuse } from '@/lib/text/refusal';
import type { ContractHistory, Quotes } from './history';

const asEntered = { orderBy: { id: 'asc' } } as const;
const include = {
  subscriber: { select: { kind: true } },
  agreements: { orderBy: [{ from: 'asc' }, { id: 'asc' }] },
  addons: asEntered,
  numbers: asEntered,
  senderIds: asEntered,
  guarantees: asEntered,
  restrictions: asEntered,
  promotions: asEntered,
  purchases: { where: { cancelled: false }, orderBy: [{ date: 'asc' }, { id: 'asc' }] },
} satisfies Prisma.ContractInclude;

const orNull = (value: Prisma.Decimal | null) => value && money(value);

function quotesOf(row: Record<keyof Quotes, Prisma.Decimal | null>): Quotes {
  return { quotedMonthly: orNull(row.quotedMonthly), quotedActivation: orNull(row.quotedActivation) };
}

function toHistory(
  row: Prisma.ContractGetPayload<{ include: typeof include }>,
  tariffs: Map<number, Tariff>,
): ContractHistory {
  const [signing, ...annexes] = row.agreements.map((agreement) => {
    const tariff = tariffs.get(agreement.tariffVersionId);
    if (!tariff) throw new Error(`Tariff version ${agreement.tariffVersionId} is missing.`);
    return { ...agreement, tariff, signed: fromDbDate(agreement.signed), from: fromDbDate(agreement.from) };
  });
  if (!signing) throw new Error(`Contract ${row.ref} has no agreement.`);
  return {
    id: row.id,
    ref: row.ref,
    subscriberId: row.subscriberId,
    subscriberKind: row.subscriber.kind,
    revision: row.revision,
    start: fromDbDate(row.start),
    end: fromDbDate(row.end),
    billedUntil: fromDbDate(row.billedUntil),
    agreements: [signing, ...annexes],
    addons: row.addons.map((order) => ({ ...order, ...fromDbPeriod(order), ...quotesOf(order) })),
    numbers: row.numbers.map((held) => ({
      ...held,
      ...fromDbPeriod(held),
      ...quotesOf(held),
      class: held.class as NumberClass,
    })),
    senderIds: row.senderIds.flatMap(({ id, name, from, until }) =>
      from ? [{ id, name, ...fromDbPeriod({ from, until }) }] : [],
    ),
    guarantees: row.guarantees.map((guarantee) => ({ ...guarantee, ...fromDbPeriod(guarantee) })),
    restrictions: row.restrictions.map((restriction) => ({ ...restriction, ...fromDbPeriod(restriction) })),
    promotions: row.promotions.map((promotion) => ({
      ...promotion,
      ...fromDbPeriod(promotion),
      net: orNull(promotion.net),
      percentOff: orNull(promotion.percentOff),
    })),
    purchases: row.purchases.map((purchase) => ({
      ...purchase,
      date: fromDbDate(purchase.date),
      quantity: money(purchase.quantity),
      quotedPrice: orNull(purchase.quotedPrice),
      regularPrice: orNull(purchase.regularPrice),
    })),
  };
}

export async function loadHistories(db: Db, where: Prisma.ContractWhereInput): Promise<ContractHistory[]> {
  const rows = await db.contract.findMany({ where, include, ...asEntered });
  const versionIds = new Set(
    rows.flatMap(({ agreements }) => agreements.map(({ tariffVersionId }) => tariffVersionId)),
  );
  const tariffs = await loadTariffVersions(db, [...versionIds]);
  return rows.map((row) => toHistory(row, tariffs));
}

export async function loadHistory(db: Db, which: { id: number } | { ref: string }): Promise<ContractHistory> {
  const [history] = await loadHistories(db, which);
  const name = 'ref' in which ? which.ref : which.id;
  return history ?? refuse('contract-unknown', { en: `There is no contract ${name}.`, pl: `Nie ma umowy ${name}.` });
}
