import { groupBy } from '@/lib/collections/group-by';
import { Flaw } from '@/lib/files/flaw';
import type { Grid, Row } from '@/lib/files/grid';
import type { Columns } from '@/lib/files/header';
import { cellAt } from '@/lib/files/table';
import type { DialPlan } from '../switch/dial-plan';
import { parseStamp } from '../switch/log-clock';
import { isFull, sameNumber } from '../switch/numbers';
import { forwarded, partyOf, type Route, routeByNumbers } from '../switch/route';
import { findHeadedTable, findPlainTable, type Layout, layoutOf, type SwitchTable } from '../switch/switch-table';

// The numbers are extra columns, which each operator names; the first names are those of the stock configuration.
const NAMES = {
  id: ['cdr_id'],
  method: [],
  callid: ['sip_call_id'],
  sip_code: [],
  time: ['timestamp'],
  start_time: ['call_start_time'],
  end_time: [],
  duration: [],
  src_user: ['src_username', 'from_user', 'from_uri', 'caller', 'caller_id', 'src', 'from'],
  dst_user: ['dst_username', 'ruri_user', 'request_user', 'callee', 'callee_id', 'dst', 'to'],
  dst_ouser: ['dst_ousername', 'to_user', 'to_uri'],
  account: ['accountcode', 'auth_user'],
};
export type Field = keyof typeof NAMES;
const TRANSACTIONS: Columns<Field> = { names: NAMES, required: ['method', 'callid', 'time'] };
const CALLS: Columns<Field> = { names: NAMES, required: ['start_time', 'duration'] };

const FIXED_FIELDS: (Field | null)[] = ['method', null, null, 'callid', 'sip_code', null, 'time'];
const METHOD = /^(INVITE|BYE|ACK|CANCEL|UPDATE|MESSAGE)$/;
const USER = /^(?:sips?:)?(?:\+?\d+|anonymous)(?:@|$)/i;

/** Other tables also have a start time and a duration, but not under these very names. */
const OWN_TITLE = /end_time|sip_call_id|src_user/i;

/** The value that most have; of equals, the greatest. */
function commonest(values: number[]): number {
  const groups = [...groupBy(values, (value) => value)];
  return groups.sort(([one, ones], [other, others]) => others.length - ones.length || other - one)[0]?.[0] ?? 0;
}

/** With no header, the first number among the extra fields is the caller's and the last is the one called. */
function findFlatstore(grids: Grid[], fixed: (Field | null)[]): SwitchTable<Field> | null {
  const at = layoutOf(TRANSACTIONS, fixed);
  const fits = (row: Row) =>
    METHOD.test(cellAt(row, at.method)) &&
    /^\d{3}$/.test(cellAt(row, at.sip_code)) &&
    !(parseStamp(cellAt(row, at.time)) instanceof Flaw);
  const head = findPlainTable(grids, at, fixed.length, fits)?.head ?? [];
  const width = Math.max(fixed.length, commonest(head.map(({ cells }) => cells.length)));
  const invites = head.filter((row) => row.cells.length === width && cellAt(row, at.method) === 'INVITE');
  const samples = invites.length > 0 ? invites : head;
  const [caller = -1, ...called] = Array.from({ length: width }, (_, column) => column)
    .slice(fixed.length)
    .filter((column) => samples.filter((row) => USER.test(cellAt(row, column))).length * 4 > samples.length);
  const numbers = { src_user: caller, dst_ouser: called.at(-2) ?? -1, dst_user: called.at(-1) ?? -1 };
  return findPlainTable(grids, { ...at, ...numbers }, width, fits, width);
}

export function findAccountingTable(grids: Grid[]): SwitchTable<Field> | null {
  return (
    findHeadedTable(grids, TRANSACTIONS) ??
    findHeadedTable(grids, CALLS, (_, { raw }) => OWN_TITLE.test(raw)) ??
    findFlatstore(grids, FIXED_FIELDS) ??
    findFlatstore(grids, ['id', ...FIXED_FIELDS])
  );
}

export const callerIn = (row: Row, at: Layout<Field>) => userOf(cellAt(row, at.src_user));
export const calledIn = (row: Row, at: Layout<Field>) => userOf(cellAt(row, at.dst_user) || cellAt(row, at.dst_ouser));

function userOf(uri: string): string {
  return uri.includes('@') ? (/([^:<@]*)@/.exec(uri)?.[1] ?? uri) : uri;
}

/** A request that goes to another number than the one in its To header was forwarded by that number. */
export function routeOf(row: Row, at: Layout<Field>, plan: DialPlan): Route {
  const ends = { caller: callerIn(row, at), called: calledIn(row, at), cameIn: false };
  const route = routeByNumbers(ends, plan, ['src_user', 'dst_user']);
  if (route.kind !== 'outgoing' || !isFull(route.to)) return route;
  const first = plan.dialled(userOf(cellAt(row, at.dst_ouser)));
  const isForwarded = typeof first === 'string' && isFull(first) && !sameNumber(first, route.to);
  return isForwarded ? forwarded(partyOf(first), route.to) : route;
}
