import { hash } from 'node:crypto';
import type pg from 'pg';
import type { Month } from '@/lib/calendar/dates';
import { copyText, CopyWriter, emptyTempTable, fetchAhead } from '@/lib/db/bulk';
import { type CallRecord, type Half, identityOf } from '../../call-record';
import { findExtraHalves, type HalfCall } from '../../split-halves';

// The id of a half is 15 digits for its link, 1 for its side and 16 for the record, so the primary key finds its twin.

const COLUMNS = ['id', 'link', 'line', 'answeredAt', 'seconds', 'contractId'];

const SHARING_A_LINK = `
  WITH fresh AS (
    SELECT DISTINCT ON (id) * FROM incoming_halves half
    WHERE NOT EXISTS (SELECT FROM "Call" WHERE id = half.id AND month = ANY($1)) ORDER BY id, line
  ), known AS (
    SELECT id, link, line, "answeredAt", seconds, "contractId" FROM fresh
    UNION ALL
    SELECT id, link, NULL, extract(epoch FROM "answeredAt")::float8 * 1000, quantity, "contractId"
    FROM (SELECT DISTINCT link FROM fresh) links, LATERAL (
      SELECT * FROM "Call"
      WHERE id BETWEEN rpad(link, 32, '0')::uuid AND rpad(link, 32, 'f')::uuid AND month = ANY($1) OFFSET 0
    ) call
  )
  SELECT json_agg(json_build_object(
    'id', id, 'line', line, 'isStored', line IS NULL, 'dialsOn', substr(id::text, 18, 1) = '1',
    'answeredAt', "answeredAt", 'seconds', seconds, 'contractId', "contractId"
  ) ORDER BY "answeredAt") AS halves
  FROM known GROUP BY link HAVING count(*) > 1`;

const LINKS_AT_A_TIME = 1000;

export interface ExtraHalves {
  /** Of the file. */
  lines: number[];
  /** Stored calls of which the file has a better record. */
  storedIds: string[];
}

/** The halves of an import, to be compared with those that the reader could not see beside them. */
export class IncomingHalves {
  private writer: CopyWriter | null = null;

  constructor(private readonly connection: pg.ClientBase) {}

  /** Gives the call's id. */
  async add(line: number, record: CallRecord, half: Half, payer: number | null): Promise<string> {
    if (!this.writer) {
      const columns = 'id uuid, link text, line int, "answeredAt" float8, seconds int, "contractId" int';
      await emptyTempTable(this.connection, 'incoming_halves', columns);
      this.writer = new CopyWriter(this.connection, 'incoming_halves', COLUMNS);
    }
    const link = hash('sha1', half.link).slice(0, 15);
    const id = link + (half.dialsOn ? '1' : '0') + hash('sha1', identityOf(record)).slice(0, 16);
    this.writer.add([id, link, line, record.answeredAt, record.quantity, copyText(payer)].join('\t'));
    await this.writer.sendIfFull();
    return id;
  }

  async findExtra(months: Month[]): Promise<ExtraHalves> {
    const extra: ExtraHalves = { lines: [], storedIds: [] };
    if (!this.writer) return extra;
    await this.writer.end();
    await this.connection.query('ANALYZE incoming_halves (id, link)');
    type Link = { halves: (HalfCall & { id: string; line: number | null })[] };
    const query = { text: SHARING_A_LINK, values: [months] };
    for await (const links of fetchAhead<Link>(this.connection, query, LINKS_AT_A_TIME)) {
      for (const { id, line } of links.flatMap(({ halves }) => [...findExtraHalves(halves)])) {
        if (line === null) extra.storedIds.push(id);
        else extra.lines.push(line);
      }
    }
    return extra;
  }
}
