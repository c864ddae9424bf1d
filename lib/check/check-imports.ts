import type { Check, Finding } from './check';

interface ImportTally {
  id: number;
  fileName: string;
  rows: number;
  imported: number;
  duplicates: number;
  skipped: number;
  rejected: number;
  /** With those that retention has removed. */
  stored: number;
  listedDuplicates: number;
  listedSkipped: number;
  listedRejected: number;
}

function* findingsOf(tally: ImportTally): Generator<Finding> {
  const { id, fileName, rows, imported, duplicates, skipped, rejected, stored } = tally;
  const finding = (en: string, pl: string) => {
    return { href: `/imports/${id}`, text: { en: `Import ${fileName}: ${en}`, pl: `Import ${fileName}: ${pl}` } };
  };
  const counted = imported + duplicates + skipped + rejected;
  if (counted !== rows) {
    yield finding(`rows read: ${rows}, accounted for: ${counted}.`, `wierszy: ${rows}, rozliczonych: ${counted}.`);
  }
  if (stored !== imported) {
    yield finding(
      `calls imported: ${imported}, in the database: ${stored}.`,
      `zaimportowanych połączeń: ${imported}, w bazie: ${stored}.`,
    );
  }
  const leftOut = [duplicates, skipped, rejected].join('/');
  const listed = [tally.listedDuplicates, tally.listedSkipped, tally.listedRejected].join('/');
  if (leftOut !== listed) {
    yield finding(
      `duplicate/skipped/rejected rows counted: ${leftOut}, listed: ${listed}.`,
      `wierszy powtórzonych/pominiętych/odrzuconych: ${leftOut}, w wykazie: ${listed}.`,
    );
  }
}

export const importsAddUp: Check = {
  id: 'imports',
  name: { en: 'Every imported row is accounted for', pl: 'Każdy zaimportowany wiersz jest rozliczony' },
  async run(tx) {
    const tallies = await tx.$queryRaw<ImportTally[]>`
      SELECT id, "fileName", rows, imported, duplicates, skipped, rejected, coalesce(stored, 0) + purged AS stored,
        coalesce("listedDuplicates", 0) AS "listedDuplicates", coalesce("listedSkipped", 0) AS "listedSkipped",
        coalesce("listedRejected", 0) AS "listedRejected"
      FROM "CallImport"
      LEFT JOIN (SELECT "importId" AS id, count(*)::int AS stored FROM "Call" GROUP BY 1) AS calls USING (id)
      LEFT JOIN (
        SELECT "importId" AS id,
          sum("lastLine" - line + 1) FILTER (WHERE outcome = 'duplicate')::int AS "listedDuplicates",
          count(*) FILTER (WHERE outcome = 'skipped')::int AS "listedSkipped",
          count(*) FILTER (WHERE outcome = 'rejected')::int AS "listedRejected"
        FROM "ImportRow" GROUP BY 1
      ) AS "leftOut" USING (id)
      ORDER BY id`;
    const orphans = await tx.$queryRaw<{ month: string; count: number }[]>`
      SELECT month, count(*)::int FROM "Call" AS call
      WHERE NOT EXISTS (SELECT FROM "CallImport" WHERE id = call."importId") GROUP BY 1 ORDER BY 1`;
    return [
      ...tallies.flatMap((tally) => [...findingsOf(tally)]),
      ...orphans.map(({ month, count }) => ({
        text: {
          en: `Calls of ${month} that came from no import: ${count}.`,
          pl: `Połączenia z ${month} spoza jakiegokolwiek importu: ${count}.`,
        },
      })),
    ];
  },
};
