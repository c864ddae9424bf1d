import type { Db } from '@/lib/db/client';
import type { NetworkImport } from '@/lib/db/generated/client';
import type { ReturnedRow } from '@/lib/files/rejected-rows';
import { type Paged, readPage } from '@/lib/paging/paging';
import type { Text } from '@/lib/text/text';
import type { NetworkReport } from './import-networks';

export type ListedNetworkImport = Omit<NetworkImport, 'report' | 'failure' | 'rejectedRows'> & {
  report: NetworkReport | null;
  failure: Text | null;
};

function toListed(row: Omit<NetworkImport, 'rejectedRows'>): ListedNetworkImport {
  return { ...row, report: row.report as unknown as NetworkReport | null, failure: row.failure as Text | null };
}

/** Newest first. */
export function listNetworkImports(db: Db, page: number): Promise<Paged<ListedNetworkImport>> {
  return readPage(page, async (window) =>
    (await db.networkImport.findMany({ omit: { rejectedRows: true }, orderBy: { id: 'desc' }, ...window })).map(
      toListed,
    ),
  );
}

export async function findNetworkImport(
  db: Db,
  id: number,
): Promise<(ListedNetworkImport & { rejectedRows: ReturnedRow[] }) | null> {
  const row = await db.networkImport.findUnique({ where: { id } });
  return row && { ...toListed(row), rejectedRows: row.rejectedRows as unknown as ReturnedRow[] };
}
