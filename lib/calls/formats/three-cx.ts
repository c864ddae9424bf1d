import { Zone } from '@/lib/calendar/zone';
import { Flaw } from '@/lib/files/flaw';
import type { Row } from '@/lib/files/grid';
import type { Columns } from '@/lib/files/header';
import { cellAt } from '@/lib/files/table';
import { parseDuration } from '@/lib/files/values/duration';
import { type Moment, parseMoment } from '@/lib/files/values/moment';
import { MAX_SECONDS } from '../call-record';
import type { CallFormat } from './call-format';
import { DialPlan } from './switch/dial-plan';
import { type Leg, legOf, rejectedLeg, withPayer } from './switch/leg';
import { LogClock, secondAsWritten } from './switch/log-clock';
import { asWritten, isFull } from './switch/numbers';
import { forwarded, INBOUND, INTERNAL, partyOf, type Route, routeByNumbers } from './switch/route';
import { findHeadedTable, findPlainTable, type Layout, layoutOf, mapRows } from './switch/switch-table';

/** In the order of the full list, as far as billing needs it. */
const NAMES = {
  historyid: [],
  callid: [],
  duration: [],
  'time-start': [],
  'time-answered': [],
  'time-end': [],
  'reason-terminated': [],
  'from-no': [],
  'to-no': [],
  'from-dn': [],
  'to-dn': [],
  'dial-no': [],
  'reason-changed': [],
  'final-number': [],
  'final-dn': [],
  'bill-code': [],
};
type Field = keyof typeof NAMES;
const COLUMNS: Columns<Field> = { names: NAMES, required: ['time-answered', 'from-no', 'to-no'] };
const FULL_LIST = layoutOf(COLUMNS, Object.keys(NAMES) as Field[]);

const EXTENSION = /^Ext\. ?/i;
const UTC = new Zone('UTC');

const MAYBE_UTC = {
  pl: '3CX zwykle zapisuje czas w UTC, a plik odczytano w czasie polskim. Jeśli tak jest, wybierz strefę UTC (--timezone UTC).',
  en: '3CX usually logs in UTC, but the file was read in Polish time. If so, choose the time zone UTC (--timezone UTC).',
};

const isMoment = (text: string) => !(parseMoment(text) instanceof Flaw);

function isOfFullList({ cells }: Row): boolean {
  const [, , duration = '', start = '', , end = '', reason = ''] = cells;
  return (
    cells.length > 8 && /^(\d+:\d\d:[\d.]+)?$/.test(duration) && /^\D/.test(reason) && isMoment(start) && isMoment(end)
  );
}

/** A transfer or a forwarding stays on the row of the first call, and shows in its final number. */
function routeOf(row: Row, at: Layout<Field>, plan: DialPlan): Route {
  const [from, to] = [cellAt(row, at['from-no']), cellAt(row, at['to-no'])];
  const caller = from.replace(EXTENSION, '');
  const dialled = cellAt(row, at['dial-no']);
  const isTrunk = dialled !== '' && to === cellAt(row, at['to-dn']) && /^1\d{4}$/.test(to);
  if (!EXTENSION.test(to)) {
    const route = routeByNumbers({ caller, called: isTrunk ? dialled : to, cameIn: false }, plan, ['from-no', 'to-no']);
    const isPassedOn = route.kind === 'outgoing' && caller === from && /^\d{2,6}$/.test(dialled) && isFull(route.to);
    return isPassedOn ? forwarded(partyOf(dialled), route.to) : route;
  }
  const last = cellAt(row, at['final-number']);
  const onward = EXTENSION.test(last) ? null : plan.dialled(last);
  if (onward instanceof Flaw) return { kind: 'rejected', flaw: onward, field: 'final-number' };
  if (onward !== null && isFull(onward)) return forwarded(partyOf(to.replace(EXTENSION, '')), onward);
  return caller === from ? INBOUND : INTERNAL;
}

function talkTime(row: Row, at: Layout<Field>, answer: Moment): number | Flaw {
  const duration = cellAt(row, at.duration);
  if (duration !== '') return parseDuration(duration, MAX_SECONDS);
  const end = parseMoment(cellAt(row, at['time-end']));
  return end instanceof Flaw
    ? end
    : parseDuration(String(Math.ceil((end.wallTime - answer.wallTime) / 1000)), MAX_SECONDS);
}

function readCall(row: Row, at: Layout<Field>, plan: DialPlan, clock: LogClock): Leg {
  const id = cellAt(row, at.callid) || cellAt(row, at.historyid);
  if (row.flaw) return rejectedLeg(row, id, row.flaw);
  const wasAnswered = cellAt(row, at['time-answered']) !== '';
  const field = wasAnswered ? 'time-answered' : at['time-start'] >= 0 ? 'time-start' : 'time-end';
  const moment = parseMoment(cellAt(row, at[field]));
  if (moment instanceof Flaw) return rejectedLeg(row, id, moment, field);
  const seconds = wasAnswered ? talkTime(row, at, moment) : 0;
  if (seconds instanceof Flaw) return rejectedLeg(row, id, seconds, 'duration');
  const answeredAt = clock.instantOf(moment, seconds, row.line);
  if (answeredAt instanceof Flaw) return rejectedLeg(row, id, answeredAt, field);
  const ends = `${asWritten(cellAt(row, at['from-no']))}|${asWritten(cellAt(row, at['to-no']))}`;
  const identity = `3cx|${id}|${secondAsWritten(moment)}|${ends}`;
  const account = cellAt(row, at['bill-code']);
  return legOf(row, routeOf(row, at, plan), { id, identity, answeredAt, seconds, account });
}

/** The CDR file of 3CX: its fields in the order of the full list, or in any order under a header. */
export const threeCx: CallFormat = {
  looks: { pl: 'wierszy CDR z 3CX', en: "the rows of 3CX's CDR file" },
  open(grids, { zone: named, detectZone, isZoneChosen, rules, warnings }) {
    // Past bill-code, so that a row cut in any field that counts is short of cells.
    const widths = grids.flatMap(({ head }) => head.filter(isOfFullList).map(({ cells }) => cells.length));
    const width = Math.max(FULL_LIST['dial-no'] + 1, Math.min(FULL_LIST['bill-code'] + 2, Math.max(0, ...widths)));
    const table = findHeadedTable(grids, COLUMNS) ?? findPlainTable(grids, FULL_LIST, width, isOfFullList);
    if (!table) return null;
    if (!isZoneChosen) warnings.aboutFile(MAYBE_UTC);
    const zone = detectZone ? UTC : named;
    const [plan, clock] = [new DialPlan(rules), new LogClock({ zone, warnings })];
    const batches = mapRows(table, warnings, (row, at) => withPayer(readCall(row, at, plan, clock), rules));
    return { ...table, timezone: zone.name, batches };
  },
};
