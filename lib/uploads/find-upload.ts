import type { Db } from '@/lib/db/client';
import type { Upload } from '@/lib/db/generated/client';
import type { Problem } from '@/lib/text/refusal';
import type { Text } from '@/lib/text/text';
import type { CheckedContracts } from './check-contracts-file';

export interface UploadResults {
  contracts: CheckedContracts;
  statements: { importIds: number[] };
}

export interface UploadReport<Kind extends keyof UploadResults> extends Omit<
  Upload,
  'result' | 'problems' | 'failure'
> {
  result: UploadResults[Kind] | null;
  problems: Problem[];
  failure: Text | null;
}

/** The upload with that id. Without one, the person's latest, unless its files have been imported or swept away. */
export async function findUpload<Kind extends keyof UploadResults>(
  db: Db,
  kind: Kind,
  { id, userId }: { id?: number; userId: number },
): Promise<UploadReport<Kind> | null> {
  const upload = await db.upload.findFirst({ where: id ? { kind, id } : { kind, userId }, orderBy: { id: 'desc' } });
  return id || upload?.fileIds.length ? (upload as unknown as UploadReport<Kind> | null) : null;
}
