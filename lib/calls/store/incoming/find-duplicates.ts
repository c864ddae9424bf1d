import type pg from 'pg';
import { shiftMonth } from '@/lib/calendar/dates';
import type { Staged } from './stage-calls';

export interface Duplicates {
  count: number;
  has(line: number): boolean;
  /** Stored calls whose conversation the file records better. */
  supersededIds: string[];
}

/** Notes the records of the table `incoming` that are stored already or stand earlier in the file. */
export async function findDuplicates(
  connection: pg.ClientBase,
  importId: number,
  { months, halves }: Staged,
): Promise<Duplicates> {
  // Read in another time zone, a record may fall in the month next door, and it is still the same call.
  const nearby = [...months].flatMap((month) => [shiftMonth(month, -1), month, shiftMonth(month, 1)]);
  const extra = await halves.findExtra(nearby);
  // OFFSET 0 keeps it to one look in the index for each record. For a join, PostgreSQL would read the whole month.
  const { rows: runs } = await connection.query<{ line: number; lastLine: number }>(
    `WITH repeated AS (
       SELECT line FROM (SELECT id, line, id = lag(id) OVER (ORDER BY id, line) AS again FROM incoming) sorted
       WHERE again OR EXISTS (SELECT FROM "Call" WHERE month = ANY($2) AND id = sorted.id OFFSET 0)
       UNION
       SELECT unnest($3::int[])
     )
     INSERT INTO "ImportRow" ("importId", line, "lastLine", outcome)
     SELECT $1, min(line), max(line), 'duplicate'
     FROM (SELECT line, line - row_number() OVER (ORDER BY line) AS run FROM repeated) runs GROUP BY run
     RETURNING line, "lastLine"`,
    [importId, nearby, extra.lines],
  );
  const flags = new Uint8Array(runs.reduce((end, { lastLine }) => Math.max(end, lastLine + 1), 0));
  for (const { line, lastLine } of runs) flags.fill(1, line, lastLine + 1);
  return {
    count: runs.reduce((total, { line, lastLine }) => total + lastLine - line + 1, 0),
    has: (line) => line < flags.length && flags[line] === 1,
    supersededIds: extra.storedIds,
  };
}
