import { addDays, type IsoDate } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import { Prisma } from '@/lib/db/generated/client';

export interface EndingTerm {
  contractId: number;
  subscriberId: number;
  termEnd: IsoDate;
  isNoticed: boolean;
}

const LATEST_TERM = Prisma.sql`
  CROSS JOIN LATERAL (
    SELECT (signed + make_interval(months => "termMonths"))::date - 1 AS "termEnd"
    FROM "Agreement" WHERE "contractId" = contract.id ORDER BY "from" DESC, id DESC LIMIT 1
  ) latest`;

/** `day` is SQL for a date, worked out from `latest."termEnd"`. */
function findByDay(
  db: Db,
  day: Prisma.Sql,
  from: IsoDate,
  until: IsoDate,
  subscriberId?: number,
): Promise<EndingTerm[]> {
  return db.$queryRaw`
    SELECT contract.id AS "contractId", contract."subscriberId", due.day::text AS "termEnd",
      notice."contractId" IS NOT NULL AS "isNoticed"
    FROM "Contract" contract ${LATEST_TERM} CROSS JOIN LATERAL (SELECT ${day} AS day) due
    LEFT JOIN "TermNotice" notice ON notice."contractId" = contract.id AND notice."termEnd" = due.day
    WHERE due.day BETWEEN ${from}::date AND ${until}::date
      AND (contract."end" IS NULL OR contract."end" > due.day)
      AND (${subscriberId ?? null}::int IS NULL OR contract."subscriberId" = ${subscriberId ?? null}::int)
    ORDER BY due.day, contract.id`;
}

/** Terms whose last day is within `days` of today, soonest first. One that is renewed, or ends the contract, is left out. */
export function findEndingTerms(db: Db, today: IsoDate, days: number, subscriberId?: number): Promise<EndingTerm[]> {
  return findByDay(db, Prisma.sql`latest."termEnd"`, today, addDays(today, days), subscriberId);
}

/** Contracts that run on after their term, whose last day has an anniversary within `days`. `termEnd` is that anniversary. */
export function findTermAnniversaries(
  db: Db,
  today: IsoDate,
  days: number,
  subscriberId?: number,
): Promise<EndingTerm[]> {
  const until = addDays(today, days);
  const years = Prisma.sql`nullif(greatest(extract(year FROM age(${until}::date, latest."termEnd"))::int, 0), 0)`;
  return findByDay(
    db,
    Prisma.sql`(latest."termEnd" + make_interval(years => ${years}))::date`,
    today,
    until,
    subscriberId,
  );
}
