import type { Db } from '@/lib/db/client';

/** Removes files that were uploaded and then left, such as a contracts file that was checked but never confirmed. */
export async function sweepUploads(db: Db): Promise<void> {
  await db.$executeRaw`
    DELETE FROM "StoredFile" file
    WHERE "createdAt" < now() - interval '2 days'
      AND NOT EXISTS (SELECT FROM "CallImport" WHERE "fileId" = file.id)
      AND NOT EXISTS (SELECT FROM "NetworkImport" WHERE "fileId" = file.id)
      AND NOT EXISTS (SELECT FROM "Printout" WHERE "fileId" = file.id)
      AND NOT EXISTS (SELECT FROM "Upload" WHERE status IN ('queued', 'running') AND file.id = ANY("fileIds"))`;
  await db.$executeRaw`
    DELETE FROM "Upload" WHERE status IN ('done', 'failed') AND "createdAt" < now() - interval '2 days'
      AND NOT EXISTS (SELECT FROM "StoredFile" WHERE id = ANY("fileIds"))`;
}
