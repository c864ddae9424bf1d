import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import { type Db, inTransaction, type Transaction } from '@/lib/db/client';
import { toJson } from '@/lib/db/columns';
import type { NetworkFileKind } from '@/lib/db/generated/enums';
import type { InputFile } from '@/lib/files/input-file';
import type { ReturnedRow } from '@/lib/files/rejected-rows';
import type { Text } from '@/lib/text/text';
import { NETWORK_FILES } from './network-files';
import { beginChange } from './network-tables';
import { stageAllotments, type UnknownOperator } from './stage-allotments';

export interface NetworkFileOptions {
  kind: NetworkFileKind;
  /** Removes what the file does not list: ported numbers, or ranges under the two-digit codes that it has. */
  replaces?: boolean;
}

export interface NetworkReport {
  /** The sum of the next four. */
  rows: number;
  imported: number;
  duplicates: number;
  skipped: number;
  rejected: number;
  /** Prefixes or ported numbers. */
  removed: number;
  unknownOperators: UnknownOperator[];
  warnings: Text[];
}

export type NetworkImportResult = NetworkReport & { rejectedRows: ReturnedRow[] };

async function mergeRanges(tx: Transaction, replaces: boolean) {
  const removed = await tx.$executeRaw`
    DELETE FROM "AllottedRange" range
    WHERE (prefix IN (SELECT digits::text FROM allotments)
        OR ${replaces} AND left(prefix, 2) IN (SELECT left(digits::text, 2) FROM allotments))
      AND NOT EXISTS (SELECT FROM allotments WHERE digits::text = range.prefix AND "operatorId" IS NOT NULL)`;
  const [row] = await tx.$queryRaw<{ imported: number }[]>`
    WITH listed AS (
      SELECT digits::text AS prefix, "operatorId", min(line) AS line FROM allotments
      WHERE "operatorId" IS NOT NULL GROUP BY 1, 2
    ), changed AS (
      INSERT INTO "AllottedRange" AS range (prefix, "operatorId") SELECT prefix, "operatorId" FROM listed
      ON CONFLICT (prefix) DO UPDATE SET "operatorId" = excluded."operatorId"
      WHERE range."operatorId" <> excluded."operatorId" RETURNING prefix
    )
    SELECT count(DISTINCT line)::int AS imported FROM listed JOIN changed USING (prefix)`;
  await tx.$executeRaw`UPDATE "NetworkTables" SET ranges = (SELECT count(*) FROM "AllottedRange")`;
  return { imported: row?.imported ?? 0, removed };
}

async function mergePorted(tx: Transaction, replaces: boolean) {
  const removed = await tx.$executeRaw`
    DELETE FROM "PortedNumber" port WHERE ${replaces} AND EXISTS (SELECT FROM allotments)
      AND NOT EXISTS (SELECT FROM allotments WHERE digits = port.number AND since = port.since)`;
  // In the order of the key, the index is filled page by page.
  const imported = await tx.$executeRaw`
    INSERT INTO "PortedNumber" AS port (number, since, "operatorId")
    SELECT DISTINCT digits, since, "operatorId" FROM allotments ORDER BY 1, 2
    ON CONFLICT (number, since) DO UPDATE SET "operatorId" = excluded."operatorId"
    WHERE port."operatorId" <> excluded."operatorId"`;
  await tx.$executeRaw`UPDATE "NetworkTables" SET ported = (SELECT count(*) FROM "PortedNumber")`;
  return { imported, removed };
}

export async function recordNetworkImport(
  tx: Transaction,
  { actor, clock }: Context,
  fileName: string,
  { kind, replaces = false, fileId }: NetworkFileOptions & { fileId?: string },
): Promise<number> {
  const data = { kind, replaces, fileName, fileId, actor: actor.name, createdAt: clock.now() };
  return (await tx.networkImport.create({ data: { ...data, status: 'queued' } })).id;
}

/** Fills in a recorded import, after `beginChange`. It is all or nothing, so after a crash it is simply run again. */
export async function performNetworkImport(
  tx: Transaction,
  context: Context,
  importId: number,
  file: InputFile,
  { kind, replaces = false }: NetworkFileOptions,
): Promise<NetworkImportResult> {
  const { rejected: rejectedRows, ...staged } = await stageAllotments(tx, file, NETWORK_FILES[kind]);
  const { imported, removed } = await (kind === 'ranges' ? mergeRanges : mergePorted)(tx, replaces);
  const { rows, skipped, unknownOperators, warnings } = staged;
  const rejected = rejectedRows.length;
  const counts = { rows, imported, duplicates: rows - imported - skipped - rejected, skipped, rejected, removed };
  const report: NetworkReport = { ...counts, unknownOperators, warnings };
  await tx.networkImport.update({
    where: { id: importId },
    data: { status: 'done', progress: 100, fileId: null, report: toJson(report), rejectedRows: toJson(rejectedRows) },
  });
  await recordAudit(tx, context, {
    action: `networks.${kind}-imported`,
    summary: {
      pl: `Sieci: zaimportowano ${imported} z ${rows} wierszy pliku ${file.name}`,
      en: `Networks: imported ${imported} of ${rows} rows of ${file.name}`,
    },
    after: { importId, ...counts },
  });
  return { ...report, rejectedRows };
}

/** Stores number ranges or ported numbers. Calls that are stored keep their networks until they are re-rated. */
export function importNetworks(
  db: Db,
  context: Context,
  file: InputFile,
  options: NetworkFileOptions,
): Promise<NetworkImportResult> {
  return inTransaction(db, async (tx) => {
    const id = await recordNetworkImport(tx, context, file.name, options);
    await beginChange(tx);
    return performNetworkImport(tx, context, id, file, options);
  });
}
