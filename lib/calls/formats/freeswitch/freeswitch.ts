import { Flaw } from '@/lib/files/flaw';
import type { Row } from '@/lib/files/grid';
import { cellAt } from '@/lib/files/table';
import { parseDuration } from '@/lib/files/values/duration';
import { MAX_SECONDS } from '../../call-record';
import type { Half } from '../../call-record';
import type { CallFormat, ReadSettings } from '../call-format';
import { DialPlan } from '../switch/dial-plan';
import { chargeForwarder, type Leg, legOf, rejectedLeg, skipLeg } from '../switch/leg';
import { LogClock, parseStamp, secondAsWritten } from '../switch/log-clock';
import { asWritten, isFull, sameNumber, withoutPrefixes } from '../switch/numbers';
import { type LinkedLeg, pairLegs } from '../switch/pair-legs';
import { INCOMING_CONTEXT, partyOf, routeByNumbers } from '../switch/route';
import { headCells, type Layout, mapRows } from '../switch/switch-table';
import { findTemplate, realigned, type Variable } from './templates';

interface BridgedLeg extends LinkedLeg {
  called: string;
  start: string;
  isSecond: boolean;
}

interface Reading extends ReadSettings {
  plan: DialPlan;
  clock: LogClock;
}

const FIELDS: [Variable, Variable] = ['caller_id_number', 'destination_number'];

const B_LEG = {
  pl: 'Druga noga połączenia (b-leg); ta rozmowa jest ujęta w innym wierszu.',
  en: 'The b-leg of a call that another row records.',
};

/** A template without uuids names the two channels, which repeat from call to call. */
function namesOfLegs(row: Row, at: Layout<Variable>): [own: string, bridged: string] {
  if (at.bleg_uuid >= 0) {
    const isOutbound = cellAt(row, at.direction) === 'outbound';
    return [cellAt(row, at.uuid), isOutbound ? '' : cellAt(row, at.bleg_uuid)];
  }
  const [channel, bridged] = [cellAt(row, at.channel_name), cellAt(row, at.bridge_channel)];
  const end = cellAt(row, at.end_stamp);
  return [channel && `${channel} ${end}`, bridged && `${bridged} ${end}`];
}

function readLeg(row: Row, at: Layout<Variable>, bridge: string, { plan, clock, isOwnNumber }: Reading): Leg {
  const id = cellAt(row, at.uuid);
  if (row.flaw) return rejectedLeg(row, id, row.flaw);
  // The cause does not tell: calls end normally unanswered, and answered calls end for odd causes.
  const answer = cellAt(row, at.answer_stamp);
  const wasAnswered = answer !== '' && answer !== '0';
  const field = wasAnswered ? 'answer_stamp' : at.start_stamp >= 0 ? 'start_stamp' : 'end_stamp';
  const moment = parseStamp(cellAt(row, at[field]));
  if (moment instanceof Flaw) return rejectedLeg(row, id, moment, field);
  const seconds = wasAnswered || at.answer_stamp < 0 ? parseDuration(cellAt(row, at.billsec), MAX_SECONDS) : 0;
  if (seconds instanceof Flaw) return rejectedLeg(row, id, seconds, 'billsec');
  const answeredAt = clock.instantOf(moment, seconds, row.line);
  if (answeredAt instanceof Flaw) return rejectedLeg(row, id, answeredAt, field);

  const [caller, called] = [cellAt(row, at.caller_id_number), cellAt(row, at.destination_number)];
  const context = cellAt(row, at.context);
  // Subscribers' own trunks arrive in the public context too.
  const cameIn =
    (context === 'public' || INCOMING_CONTEXT.test(context)) && !isOwnNumber(asWritten(caller), answeredAt);
  const route = routeByNumbers({ caller, called, cameIn }, plan, FIELDS);
  // Both legs go by the b-leg's uuid and the minute, in case they arrive in different files.
  const second = secondAsWritten(moment);
  const call = id === '' ? `${asWritten(caller)}|${second}|${seconds}` : `${bridge || id}|${Math.floor(second / 60)}`;
  const identity = `freeswitch|${call}|${withoutPrefixes(asWritten(called))}|${seconds > 0}`;
  return legOf(row, route, { id, identity, answeredAt, seconds, account: cellAt(row, at.accountcode) });
}

function readBridgedLeg(row: Row, at: Layout<Variable>, reading: Reading): BridgedLeg {
  const [own, bridged] = namesOfLegs(row, at);
  const {
    row: read,
    raw,
    account,
    extension,
    isForwarded,
  } = readLeg(row, at, at.bleg_uuid < 0 ? '' : bridged, reading);
  const halves: Half[] = [];
  if (own !== '') halves.push({ link: own, dialsOn: true });
  if (bridged !== '') halves.push({ link: bridged, dialsOn: false });
  const [called, start] = [cellAt(row, at.destination_number), cellAt(row, at.start_stamp)];
  return { row: read, raw, account, extension, isForwarded, halves, called, start, isSecond: false };
}

/** A b-leg repeats its a-leg, unless it takes the call on to another number: then whoever was called forwards it. */
function settleLegs(first: BridgedLeg, second: BridgedLeg, plan: DialPlan): void {
  // Two legs may name each other, and then the earlier one is the a-leg.
  const isMutual = second.halves.length === 2 && second.halves[1]?.link === first.halves[0]?.link;
  if (first.row.outcome === 'rejected' || (isMutual && (first.isSecond || first.start > second.start))) return;
  second.isSecond = true;
  const called = plan.dialled(first.called);
  const far = second.row.outcome === 'record' ? second.row.record : null;
  if (!far || called instanceof Flaw) return skipLeg(second, B_LEG);
  const isSameCall = called !== null && (sameNumber(called, far.to) || !isFull(far.to));
  // A dial plan may also rewrite what an extension dialled, which is no forwarding.
  const wasRewritten = first.row.outcome === 'record' && !first.row.record.mayBeInbound;
  if (isSameCall || wasRewritten) return skipLeg(second, B_LEG);
  second.account ||= first.account;
  if (called !== null) chargeForwarder(second, partyOf(called));
}

/** The files of mod_cdr_csv: its shipped templates, or any template under a header of variables' names. */
export const freeswitch: CallFormat = {
  looks: {
    pl: 'wierszy mod_cdr_csv z FreeSWITCH-a',
    en: "the rows of FreeSWITCH's mod_cdr_csv",
  },
  open(grids, settings) {
    const table = findTemplate(grids);
    if (!table) return null;
    const plan = new DialPlan(settings.rules, headCells(table, 'caller_id_number'));
    const reading = { ...settings, plan, clock: new LogClock(settings) };
    const legs = mapRows(table, settings.warnings, (row, at) => readBridgedLeg(realigned(row, at), at, reading));
    const batches = pairLegs(legs, (first, second) => settleLegs(first, second, plan), settings.rules);
    return { ...table, timezone: settings.zone.name, batches };
  },
};
