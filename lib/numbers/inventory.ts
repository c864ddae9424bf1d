import type { IsoDate } from '@/lib/calendar/dates';
import type { Db, Transaction } from '@/lib/db/client';
import { Prisma } from '@/lib/db/generated/client';
import type { NumberClass } from '@/lib/numbering/numbering-plan';
import { numberSettings } from './number-settings';

export const NUMBER_STATES = ['free', 'reserved', 'assigned', 'quarantine', 'ported_out', 'returned'] as const;
export type NumberState = (typeof NUMBER_STATES)[number];

export interface StockedNumber {
  number: string;
  class: NumberClass;
  state: NumberState;
  /** The last day of the holding, the quarantine or the reservation. */
  until: IsoDate | null;
  /** Who holds it, held it last, or has it reserved. */
  subscriberId: number | null;
  subscriberName: string | null;
  contractId: number | null;
  contractRef: string | null;
}

/** SQL for the inventory as it stands on a day. States are derived, so none goes stale when a date passes. */
export async function inventoryOn(db: Db, day: IsoDate): Promise<Prisma.Sql> {
  const { quarantineDays } = await numberSettings.get(db);
  return Prisma.sql`(
    SELECT stock.number, stock."rangeId", judged.state,
      CASE WHEN state = 'assigned' THEN held.class ELSE stock.class END AS class,
      CASE state WHEN 'assigned' THEN held.until WHEN 'quarantine' THEN held.until + ${quarantineDays}::int
        WHEN 'reserved' THEN stock."reservedUntil" END::text AS until,
      subscriber.id AS "subscriberId", subscriber.name AS "subscriberName",
      contract.id AS "contractId", contract.ref AS "contractRef"
    FROM "InventoryNumber" stock
    LEFT JOIN (
      SELECT * FROM "NumberHolding" holding WHERE NOT EXISTS (
        SELECT FROM "NumberHolding" later WHERE later.number = holding.number AND later."from" > holding."from")
    ) held ON held.number = stock.number
    CROSS JOIN LATERAL (SELECT CASE
      WHEN held.id IS NOT NULL AND coalesce(held.until, 'infinity') >= ${day}::date THEN 'assigned'
      WHEN stock."portedOutOn" > coalesce(held."from", '-infinity') THEN 'ported_out'
      WHEN held.until + ${quarantineDays}::int >= ${day}::date
        AND coalesce(stock."quarantineLiftedOn", '-infinity') <= held.until THEN 'quarantine'
      WHEN stock.borrowed THEN 'returned'
      WHEN stock."reservedUntil" >= ${day}::date THEN 'reserved'
      ELSE 'free' END AS state) judged
    LEFT JOIN "Contract" contract ON contract.id = held."contractId" AND state NOT IN ('free', 'reserved')
    LEFT JOIN "Subscriber" subscriber
      ON subscriber.id = CASE WHEN state = 'reserved' THEN stock."reservedForId" ELSE contract."subscriberId" END
  ) inventory`;
}

/** Those of the numbers that the inventory knows. */
export async function findStock(db: Db, day: IsoDate, numbers: string[]): Promise<StockedNumber[]> {
  const inventory = await inventoryOn(db, day);
  return db.$queryRaw`SELECT * FROM ${inventory} WHERE number = ANY(${numbers}) ORDER BY number`;
}

/** As `findStock`, and no one else can take or reserve them until the transaction ends. */
export async function lockStock(tx: Transaction, day: IsoDate, numbers: string[]): Promise<StockedNumber[]> {
  await tx.$executeRaw`SELECT FROM "InventoryNumber" WHERE number = ANY(${numbers}) ORDER BY number FOR UPDATE`;
  return findStock(tx, day, numbers);
}

/** Drops numbers that are in no range and have no holding, so that a mistyped one, once undone, is never offered. */
export async function forgetStrays(tx: Transaction, numbers: string[]): Promise<void> {
  await tx.$executeRaw`
    DELETE FROM "InventoryNumber" stock WHERE number = ANY(${numbers}) AND "rangeId" IS NULL
      AND NOT EXISTS (SELECT FROM "NumberHolding" WHERE number = stock.number)`;
}

/** The class in which each of the numbers that the inventory knows is next sold. */
export async function stockedClasses(db: Db, numbers: string[]): Promise<Map<string, NumberClass>> {
  const rows = await db.$queryRaw<Pick<StockedNumber, 'number' | 'class'>[]>`
    SELECT number, class FROM "InventoryNumber" WHERE number = ANY(${numbers})`;
  return new Map(rows.map((row) => [row.number, row.class]));
}

export async function dropReservations(tx: Transaction, numbers: string[]): Promise<void> {
  await tx.$executeRaw`
    UPDATE "InventoryNumber" SET "reservedForId" = NULL, "reservedUntil" = NULL
    WHERE number = ANY(${numbers}) AND "reservedForId" IS NOT NULL`;
}
