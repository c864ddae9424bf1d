import { Readable } from 'node:stream';
import { download } from '@/app/_guard/download';
import { guardedRoute } from '@/app/_guard/guarded-route';
import { streamBackup } from '@/lib/backup/stream-backup';
import { databaseUrl } from '@/lib/db/shared-database';

export const GET = guardedRoute('backup.take', async ({ db, context }) => {
  const { name, content } = await streamBackup(db, context, databaseUrl());
  // The default would queue thousands of chunks for a slow browser.
  const stream = Readable.toWeb(content, { strategy: { highWaterMark: 4 } }) as ReadableStream<Uint8Array>;
  return download(stream, name, 'application/octet-stream');
});
