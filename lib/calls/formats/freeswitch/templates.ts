import { Flaw } from '@/lib/files/flaw';
import type { Grid, Row } from '@/lib/files/grid';
import type { Columns } from '@/lib/files/header';
import { cellAt } from '@/lib/files/table';
import { parseStamp } from '../switch/log-clock';
import { findHeadedTable, findPlainTable, type Layout, layoutOf, type SwitchTable } from '../switch/switch-table';

const NAMES = {
  caller_id_number: ['ani'],
  destination_number: [],
  context: [],
  start_stamp: ['start_epoch'],
  answer_stamp: ['answer_epoch'],
  end_stamp: ['end_epoch'],
  billsec: [],
  hangup_cause: [],
  uuid: ['xml_cdr_uuid'],
  bleg_uuid: ['bridge_uuid', 'signal_bond'],
  accountcode: [],
  direction: [],
  channel_name: [],
  bridge_channel: [],
};
export type Variable = keyof typeof NAMES;

export const COLUMNS: Columns<Variable> = {
  names: NAMES,
  required: ['caller_id_number', 'destination_number', 'billsec'],
};

const STAMPS = ['start_stamp', 'answer_stamp', 'end_stamp'] as const;

/** `example`; `default`, `snom` and `linksys` begin the same. */
// prettier-ignore
const STOCK = layoutOf(COLUMNS, [
  null, 'caller_id_number', 'destination_number', 'context', ...STAMPS, null, 'billsec', 'hangup_cause', 'uuid',
  'bleg_uuid', 'accountcode',
]);
// prettier-ignore
const LIKE_ASTERISK = layoutOf(COLUMNS, [
  'accountcode', 'caller_id_number', 'destination_number', 'context', null, 'channel_name', 'bridge_channel', null, null,
  ...STAMPS, null, 'billsec', 'hangup_cause', null, 'uuid',
]);
// prettier-ignore
const OPENCDRRATE = layoutOf(COLUMNS, [
  'uuid', 'bleg_uuid', 'direction', 'caller_id_number', 'destination_number', 'answer_stamp', 'end_stamp', 'billsec',
  'accountcode',
]);

const CAUSE = /^[A-Z][A-Z_]+$/;
const MOST_COMMAS_IN_NAME = 4;

function hasShape(row: Row, at: Layout<Variable>): boolean {
  const isMarked =
    at.hangup_cause < 0 ? /^(in|out)bound$/.test(cellAt(row, at.direction)) : CAUSE.test(cellAt(row, at.hangup_cause));
  return (
    isMarked && /^\d[\d:.,]*$/.test(cellAt(row, at.billsec)) && !(parseStamp(cellAt(row, at.end_stamp)) instanceof Flaw)
  );
}

/** The module escapes no quotes, so a caller's name with a quote and a comma falls into several cells. */
export function realigned(row: Row, at: Layout<Variable>): Row {
  if (at !== STOCK || CAUSE.test(cellAt(row, at.hangup_cause))) return row;
  for (let extra = 1; extra <= MOST_COMMAS_IN_NAME; extra++) {
    const shifted = { ...row, cells: row.cells.slice(extra) };
    if (hasShape(shifted, at)) return shifted;
  }
  return row;
}

export function findTemplate(grids: Grid[]): SwitchTable<Variable> | null {
  const plain = (at: Layout<Variable>) =>
    findPlainTable(grids, at, Math.max(...Object.values(at)) + 1, (row) => hasShape(realigned(row, at), at));
  return (
    findHeadedTable(grids, COLUMNS, (at) => at.start_stamp >= 0 || at.answer_stamp >= 0) ??
    plain(STOCK) ??
    plain(LIKE_ASTERISK) ??
    plain(OPENCDRRATE)
  );
}
