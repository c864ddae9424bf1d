import { EMPTY, Flaw } from '@/lib/files/flaw';
import type { Row } from '@/lib/files/grid';
import { cellAt } from '@/lib/files/table';
import { parseCount, parseReference } from '@/lib/files/values/digits';
import { parseDuration } from '@/lib/files/values/duration';
import type { Moment } from '@/lib/files/values/moment';
import { optional, parseText } from '@/lib/files/values/text';
import type { Service } from '@/lib/tariffs/schema/rates';
import { MAX_PARTS, MAX_SECONDS } from '../../call-record';
import type { ReadSettings } from '../call-format';
import { parseFlag, parseNetwork, parseService } from '../call-values';
import { findInstant } from '../find-instant';
import { partsOfText } from '../messages/count-parts';
import { parseOrigin, parseRecipient, type SameSecond } from '../messages/message-parties';
import type { DialPlan } from '../switch/dial-plan';
import { type Leg, legOf, rejectedLeg } from '../switch/leg';
import { parseStamp, secondAsWritten } from '../switch/log-clock';
import { asWritten } from '../switch/numbers';
import { INBOUND, INTERNAL, partyOf, type Route, routeByNumbers } from '../switch/route';
import type { Layout } from '../switch/switch-table';
import type { MappedField } from './mapping';
import { parseDirection, parseMessageStatus, parseStatus } from './words';

export interface MappedReading extends ReadSettings {
  plan: DialPlan;
  sameSecond: SameSecond;
  decimalMark: string | null;
  hasMinutes: boolean;
}

type At = Layout<MappedField>;
type Cell = (field: MappedField) => string;
type Fault = [flaw: Flaw, field: MappedField];

const NOT_SENT: Route = {
  kind: 'skipped',
  reason: { pl: 'Wiadomość nie została wysłana.', en: 'The message was not sent.' },
};
const NO_TALK_TIME = new Flaw('column-missing', {
  pl: 'To połączenie, a tabela nie ma kolumny z czasem rozmowy.',
  en: 'This is a call, and the table has no column of talk time.',
});
const NO_TEXT = {
  pl: 'wiadomość nie ma treści ani liczby części; policzono jedną.',
  en: 'the message has neither text nor a count of parts; one was counted.',
};
const RECEIVED: Route = { kind: 'skipped', reason: { pl: 'Wiadomość przychodząca.', en: 'An inbound message.' } };

function talkTime(cell: Cell, at: At, start: Moment, reading: MappedReading): number | Fault {
  const status = optional(cell('status'), parseStatus);
  if (status instanceof Flaw) return [status, 'status'];
  if (status === 'unanswered') return 0;
  if (at.seconds < 0) {
    const end = parseStamp(cell('end'));
    if (end instanceof Flaw) return [end, 'end'];
    const seconds = parseDuration(String(Math.ceil(secondAsWritten(end) - secondAsWritten(start))), MAX_SECONDS);
    return seconds instanceof Flaw ? [seconds, 'end'] : seconds;
  }
  const [, minutes, rest] = (reading.hasMinutes && /^(\d{1,5}):([0-5]\d)$/.exec(cell('seconds'))) || [];
  const written = minutes === undefined ? cell('seconds') : String(Number(minutes) * 60 + Number(rest));
  const seconds = parseDuration(written, MAX_SECONDS, reading.decimalMark);
  return seconds instanceof Flaw ? [seconds, 'seconds'] : seconds;
}

function partsOf(cell: Cell): number | Fault {
  const field = cell('parts') === '' ? 'text' : 'parts';
  const parts = parseCount(cell('parts') || String(partsOfText(cell('text'))), MAX_PARTS);
  return parts instanceof Flaw ? [parts, field] : parts;
}

function routeOfMessage(cell: Cell): Route {
  const status = optional(cell('status'), parseMessageStatus);
  if (status instanceof Flaw) return { kind: 'rejected', flaw: status, field: 'status' };
  if (status === 'unsent') return NOT_SENT;
  const origin = parseOrigin(cell('from') || cell('sender') || cell('account'));
  if (origin instanceof Flaw) return { kind: 'rejected', flaw: origin, field: 'from' };
  const to = parseRecipient(cell('to'));
  if (to instanceof Flaw) return { kind: 'rejected', flaw: to, field: 'to' };
  return { kind: 'outgoing', from: partyOf(origin.from), to, clir: false, mayBeInbound: false };
}

/** `Anna <101>` is how a switch's report names a party. */
const numberOfParty = (text: string) => (text.endsWith('>') ? text.slice(text.lastIndexOf('<') + 1, -1) : text);

function routeOf(cell: Cell, isMessage: boolean, plan: DialPlan): Route {
  const direction = optional(cell('direction'), parseDirection);
  if (direction instanceof Flaw) return { kind: 'rejected', flaw: direction, field: 'direction' };
  if (direction === 'inbound') return isMessage ? RECEIVED : INBOUND;
  if (direction === 'internal') return INTERNAL;
  if (isMessage) return routeOfMessage(cell);
  if (cell('to') === '') return { kind: 'rejected', flaw: EMPTY, field: 'to' };
  const ends = { caller: numberOfParty(cell('from')), called: numberOfParty(cell('to')), cameIn: false };
  const route = routeByNumbers(ends, plan, ['from', 'to']);
  return route.kind === 'outgoing' && direction === 'outbound' ? { ...route, mayBeInbound: false } : route;
}

function serviceOf(cell: Cell, at: At): Service | Flaw {
  const named = optional(cell('type'), parseService);
  // A gateway has its own words for kinds of messages.
  if (at.seconds < 0 && at.end < 0) return named === 'call' ? NO_TALK_TIME : 'sms';
  return named ?? (cell('seconds') === '' && cell('parts') + cell('text') !== '' ? 'sms' : 'call');
}

function senderOf(cell: Cell): string | null | Flaw {
  const origin = optional(cell('sender') || cell('from'), parseOrigin);
  return origin === null || origin instanceof Flaw ? origin : origin.sender;
}

export function readMappedRow(row: Row, at: At, reading: MappedReading): Leg {
  const cell: Cell = (field) => cellAt(row, at[field]);
  if (row.flaw) return rejectedLeg(row, cell('id'), row.flaw);
  const reject = ([flaw, field]: Fault) => rejectedLeg(row, cell('id'), flaw, field);
  const id = optional(cell('id'), parseReference) ?? '';
  if (id instanceof Flaw) return reject([id, 'id']);
  const start = parseStamp(at.time < 0 ? cell('start') : `${cell('start')} ${cell('time')}`);
  if (start instanceof Flaw) return reject([start, 'start']);
  const answeredAt = findInstant(start, reading.zone, row.line, reading.warnings);
  if (answeredAt instanceof Flaw) return reject([answeredAt, 'start']);
  const service = serviceOf(cell, at);
  if (service instanceof Flaw) return reject([service, 'type']);
  const isMessage = service === 'sms';
  const quantity = isMessage ? partsOf(cell) : talkTime(cell, at, start, reading);
  if (typeof quantity !== 'number') return reject(quantity);
  if (isMessage && at.text >= 0 && cell('text') + cell('parts') === '') reading.warnings.aboutRow(row.line, NO_TEXT);
  const sender = isMessage ? senderOf(cell) : null;
  if (sender instanceof Flaw) return reject([sender, 'sender']);
  const network = optional(cell('network'), parseNetwork);
  if (network instanceof Flaw) return reject([network, 'network']);
  const flag = optional(cell('clir'), parseFlag);
  if (flag instanceof Flaw) return reject([flag, 'clir']);
  const account = optional(cell('account'), parseText) ?? '';
  if (account instanceof Flaw) return reject([account, 'account']);

  // With an id it is the identity of a row of the calls file. Without one, all that the row says must agree.
  const second = secondAsWritten(start);
  const ends = `${asWritten(cell('from') || cell('sender'))}|${asWritten(cell('to'))}`;
  const key = `${second}|${ends}|${service}|${id === '' ? `${account}|${quantity}` : id}`;
  const identity = id === '' && isMessage ? `${key}|${reading.sameSecond.serialOf(second, key, cell('text'))}` : key;
  const talk = { id: id || `#${row.line}`, identity, answeredAt, seconds: isMessage ? 0 : quantity, account };
  const leg = legOf(row, routeOf(cell, isMessage, reading.plan), talk);
  if (leg.row.outcome === 'record') {
    Object.assign(leg.row.record, { service, quantity, sender, network, clir: leg.row.record.clir || flag === '1' });
  }
  return leg;
}
