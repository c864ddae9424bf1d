import { Flaw } from '@/lib/files/flaw';
import type { Row } from '@/lib/files/grid';
import type { Columns } from '@/lib/files/header';
import { cellAt } from '@/lib/files/table';
import { choiceOf } from '@/lib/files/values/keyword';
import { parseMoment } from '@/lib/files/values/moment';
import type { Layout } from '../switch/switch-table';

export const FEWEST_FIELDS = 16;
export const MOST_FIELDS = 21;

const CDR_CSV = {
  accountcode: 0,
  src: 1,
  dst: 2,
  dcontext: 3,
  clid: 4,
  channel: 5,
  dstchannel: 6,
  lastapp: 7,
  lastdata: 8,
  start: 9,
  answer: 10,
  duration: 12,
  billsec: 13,
  disposition: 14,
  uniqueid: 16,
  did: -1,
  cnum: -1,
};
/** The sample mapping of cdr_custom, whose file is also called Master.csv. */
const CDR_CUSTOM: typeof CDR_CSV = {
  clid: 0,
  src: 1,
  dst: 2,
  dcontext: 3,
  channel: 4,
  dstchannel: 5,
  lastapp: 6,
  lastdata: 7,
  start: 8,
  answer: 9,
  duration: 11,
  billsec: 12,
  disposition: 13,
  accountcode: 15,
  uniqueid: 16,
  did: -1,
  cnum: -1,
};
const UNIQUEID = /^(?:[\w.-]{1,128}-)?(\d{9,10})[.,]\d{1,12}$/;

export type CdrField = keyof typeof CDR_CSV;

/** Under a header. FreePBX calls the start `calldate`, and adds the number called (`did`) and the extension (`cnum`). */
export const CDR_COLUMNS: Columns<CdrField> = {
  names: {
    accountcode: [],
    src: [],
    dst: [],
    dcontext: [],
    clid: [],
    channel: [],
    dstchannel: [],
    lastapp: [],
    lastdata: [],
    start: ['calldate'],
    answer: [],
    duration: [],
    billsec: [],
    disposition: [],
    uniqueid: [],
    did: [],
    cnum: [],
  },
  required: ['src', 'dst', 'start', 'billsec', 'disposition'],
};

/** One row, under Asterisk's own names. */
export type Cdr = Record<Exclude<CdrField, 'uniqueid'>, string> & {
  uniqueid: string | null;
  /** When the calling channel was made, in epoch milliseconds, as `uniqueid` tells. */
  createdAt: number | null;
};

export const parseDisposition = choiceOf({
  ANSWERED: [],
  'NO ANSWER': [],
  BUSY: [],
  FAILED: [],
  CONGESTION: [],
  CANCEL: [],
  UNKNOWN: [],
});

/** Each row is judged by itself, since a reload of the switch changes the columns in mid-file. */
function layoutOfRow({ cells }: Row): Layout<CdrField> {
  // The twelfth field is the end of the call in one layout and its duration in the other.
  return /^(\d+|duration)$/i.test(cells[11] ?? '') ? CDR_CUSTOM : CDR_CSV;
}

export function cdrOf(row: Row, at = layoutOfRow(row)): Cdr {
  // The seventeenth is userfield or peeraccount when uniqueid is not logged.
  const uniqueid = UNIQUEID.exec(cellAt(row, at.uniqueid));
  return {
    accountcode: cellAt(row, at.accountcode),
    src: cellAt(row, at.src),
    dst: cellAt(row, at.dst),
    dcontext: cellAt(row, at.dcontext),
    clid: cellAt(row, at.clid),
    channel: cellAt(row, at.channel),
    dstchannel: cellAt(row, at.dstchannel),
    lastapp: cellAt(row, at.lastapp),
    lastdata: cellAt(row, at.lastdata),
    start: cellAt(row, at.start),
    answer: cellAt(row, at.answer),
    duration: cellAt(row, at.duration),
    billsec: cellAt(row, at.billsec),
    disposition: cellAt(row, at.disposition),
    did: cellAt(row, at.did),
    cnum: cellAt(row, at.cnum),
    uniqueid: uniqueid?.[0] ?? null,
    createdAt: uniqueid ? Number(uniqueid[1]) * 1000 : null,
  };
}

/** A header that only names the switch's own order, under which rows may still differ in width. */
export function isOwnOrder(at: Layout<CdrField>): boolean {
  return [CDR_CSV, CDR_CUSTOM].some((own) => CDR_COLUMNS.required.every((name) => at[name] === own[name]));
}

export function isCdr(row: Row): boolean {
  if (row.cells.length < FEWEST_FIELDS) return false;
  const { start, disposition, channel } = cdrOf(row);
  return (
    !(parseDisposition(disposition) instanceof Flaw) && (channel.includes('/') || !(parseMoment(start) instanceof Flaw))
  );
}
