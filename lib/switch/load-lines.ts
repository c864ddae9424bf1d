import type { IsoDate } from '@/lib/calendar/dates';
import type { Standing } from '@/lib/contract-history/barring';
import type { Db } from '@/lib/db/client';
import { Prisma } from '@/lib/db/generated/client';
import { loadTariffVersion } from '@/lib/tariffs/tariff-versions';

/** A number in service, with all that decides what it may call today. */
export interface Line extends Standing {
  number: string;
  contract: string;
}

type Row = Omit<Line, 'tariff'> & { versionId: number; checksum: string };

/** One query and no cache, so that a block or its lifting counts from the moment it is committed. */
export async function loadLines(db: Db, today: IsoDate, number?: string): Promise<Line[]> {
  const rows = await db.$queryRaw<Row[]>`
    SELECT held.number, contract.ref AS contract, agreement.*, to_json(ARRAY(
      SELECT json_build_object('kind', kind, 'destinations', destinations) FROM "Restriction"
      WHERE "contractId" = contract.id AND ${today}::date BETWEEN "from" AND coalesce(until, 'infinity') ORDER BY id
    )) AS restrictions, to_json(ARRAY(
      SELECT json_build_object('addonId', "addonId") FROM "AddonOrder"
      WHERE "contractId" = contract.id AND ${today}::date BETWEEN "from" AND coalesce(until, 'infinity')
    )) AS addons
    FROM "NumberHolding" held
    JOIN "Contract" contract ON contract.id = held."contractId"
    JOIN LATERAL (
      SELECT "planId", "tariffVersionId" AS "versionId",
        (SELECT checksum FROM "TariffVersion" WHERE id = "tariffVersionId")
      FROM "Agreement" WHERE "contractId" = contract.id AND "from" <= ${today}::date
      ORDER BY "from" DESC, id DESC LIMIT 1
    ) agreement ON true
    WHERE ${today}::date BETWEEN held."from" AND coalesce(held.until, 'infinity')
      AND ${today}::date BETWEEN contract.start AND coalesce(contract."end", 'infinity')
      ${number === undefined ? Prisma.sql`ORDER BY held.number` : Prisma.sql`AND held.number = ${number}`}`;
  const lines: Line[] = [];
  for (const { versionId, checksum, ...row } of rows) {
    lines.push({ ...row, tariff: await loadTariffVersion(db, { id: versionId, checksum }) });
  }
  return lines;
}
