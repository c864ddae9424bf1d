import { PassThrough, type Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Context } from '@/lib/audit/context';
import type { Db } from '@/lib/db/client';
import { dumpDatabase } from '@/lib/db/dump/dump-database';
import { withPlainConnection } from '@/lib/db/plain-connection';
import { log } from '@/lib/log/log';
import { recordDownloadBegun, recordTaken } from './history';

/** A paused download would hold its snapshot, and with it an upgrade, for ever. */
const LONGEST_PAUSE_MS = 120_000;

/** A backup for a browser to save. It goes straight from the snapshot to the reader, and is stored nowhere. */
export async function streamBackup(
  db: Db,
  context: Context,
  url: string,
): Promise<{ name: string; content: Readable }> {
  await recordDownloadBegun(db, context);
  const content = new PassThrough();
  const patience = setTimeout(() => content.destroy(new Error('the download stood still')), LONGEST_PAUSE_MS);

  async function* recorded(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    let bytes = 0;
    for await (const chunk of chunks) {
      patience.refresh();
      bytes += chunk.length;
      yield chunk;
    }
    await recordTaken(db, context, { bytes, file: null });
  }

  void withPlainConnection(url, (client) => pipeline(recorded(dumpDatabase(client, context.clock.now())), content))
    .catch((error: Error) => {
      log.warn({ err: error }, 'a backup was not downloaded to its end');
      content.destroy(error);
    })
    .finally(() => clearTimeout(patience));
  return { name: `backup-${context.clock.today()}.impuls`, content };
}
