import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { from as copyFrom } from 'pg-copy-streams';
import { withPlainConnection } from '@/lib/db/plain-connection';
import type { Format } from './operator';

const COLUMNS: Record<Format, string> = {
  impuls: 'id text, start timestamptz, src text, dst text, seconds int, network text, clir bool, type text, parts int',
  asterisk: `account text, src text, dst text, context text, clid text, channel text, dstchannel text, app text,
    data text, start timestamp, answer timestamp, "end" timestamp, duration int, billsec int, disposition text,
    flags text, id text, userfield text`,
};

/** Seconds to COPY a file into a table with the two indexes that any store of calls needs: by id, and by caller and time. */
export function timeBareCopy(url: string, file: string, format: Format): Promise<number> {
  return withPlainConnection(url, async (client) => {
    await client.query(`CREATE TABLE bare (${COLUMNS[format]}, PRIMARY KEY (id)); CREATE INDEX ON bare (src, start)`);
    const start = performance.now();
    const statement = `COPY bare FROM STDIN (FORMAT csv, HEADER ${format === 'impuls'})`;
    await pipeline(createReadStream(file), client.query(copyFrom(statement)));
    const seconds = (performance.now() - start) / 1000;
    // What it left unwritten must not be charged to the next measurement.
    await client.query('DROP TABLE bare');
    await client.query('CHECKPOINT');
    return seconds;
  });
}
