import { MINUTE_MS } from '@/lib/calendar/dates';
import { Flaw } from '@/lib/files/flaw';
import type { Row } from '@/lib/files/grid';
import { parseDuration } from '@/lib/files/values/duration';
import { parseMoment } from '@/lib/files/values/moment';
import { optional } from '@/lib/files/values/text';
import type { Warnings } from '@/lib/files/warnings';
import { type Half, MAX_SECONDS } from '../../call-record';
import type { DialPlan } from '../switch/dial-plan';
import { type Leg, legOf, rejectedLeg } from '../switch/leg';
import { asWritten, withoutPrefixes } from '../switch/numbers';
import { type Cdr, parseDisposition } from './cdr';
import { localHalvesOf, type LocalLeg } from './local-channels';
import { forwarderOf, routeOf } from './route';
import type { SwitchClock } from './switch-clock';

export interface CdrReading {
  clock: SwitchClock;
  plan: DialPlan;
  warnings: Warnings;
}

const SECONDS_LOST = {
  pl: 'czas nie ma sekund, zapewne po zapisaniu w arkuszu. Te same połączenia z oryginalnego pliku nie zostaną rozpoznane jako powtórzone.',
  en: 'the time has no seconds, as after saving in a spreadsheet. The same calls in the original file will not be seen as duplicates.',
};
const ANSWERED_BY_SWITCH = {
  pl: 'połączenie na numer zewnętrzny odebrała sama centrala (puste pole dstchannel); policzono je jako odebrane.',
  en: 'a call to an outside number was answered by the switch itself (dstchannel is empty); it counts as answered.',
};

/** FreePBX exports have no time of answer, but both durations run to the same end. */
function ringingMs({ duration }: Cdr, seconds: number): number {
  const whole = seconds > 0 && duration !== '' ? parseDuration(duration, MAX_SECONDS) : 0;
  return whole instanceof Flaw ? 0 : Math.max(0, whole - seconds) * 1000;
}

/**
 * Only of what every kind of export has: not uniqueid, which ring groups and transfers repeat, nor the instant, which
 * depends on the chosen zone. The halves of a Local channel share theirs when their times agree.
 */
function legName(cdr: Cdr, time: number, seconds: number, [half]: Half[], to: string): string {
  if (half && seconds > 0) {
    return `${half.link}|${Math.floor((time + ringingMs(cdr, seconds)) / MINUTE_MS)}|${withoutPrefixes(to)}`;
  }
  const channels = cdr.channel === '' ? cdr.duration : `${cdr.channel}|${cdr.dstchannel}`;
  return `${channels}|${asWritten(cdr.src)}|${time / 1000}|${asWritten(cdr.dst)}`;
}

function readLeg(row: Row, cdr: Cdr, halves: Half[], { clock, plan, warnings }: CdrReading): Leg {
  const id = cdr.uniqueid ?? (cdr.channel || cdr.start);
  if (row.flaw) return rejectedLeg(row, id, row.flaw);
  const start = parseMoment(cdr.start);
  if (start instanceof Flaw) return rejectedLeg(row, id, start, 'start');
  const disposition = parseDisposition(cdr.disposition);
  if (disposition instanceof Flaw) return rejectedLeg(row, id, disposition, 'disposition');
  // BUSY and NO ANSWER rows may have billsec too, from a prompt that was played before dialling.
  const seconds = disposition === 'ANSWERED' ? parseDuration(cdr.billsec, MAX_SECONDS) : 0;
  if (seconds instanceof Flaw) return rejectedLeg(row, id, seconds, 'billsec');
  const answer = disposition === 'ANSWERED' ? optional(cdr.answer, parseMoment) : null;
  if (answer instanceof Flaw) return rejectedLeg(row, id, answer, 'answer');

  const instant = clock.instantOf(answer ?? start, start, cdr, row.line);
  const route = routeOf(cdr, plan);
  const talk = { id, identity: '', answeredAt: 0, seconds, account: cdr.accountcode };
  if (route.kind !== 'outgoing') return legOf(row, route, talk);
  if (instant instanceof Flaw) return rejectedLeg(row, id, instant, answer ? 'answer' : 'start');
  if (start.precision !== 'second') warnings.aboutRow(row.line, SECONDS_LOST);
  if (seconds > 0 && cdr.channel !== '' && cdr.dstchannel === '' && halves.length === 0) {
    warnings.aboutRow(row.line, ANSWERED_BY_SWITCH);
  }
  talk.answeredAt = answer ? instant : instant + ringingMs(cdr, seconds);
  talk.identity = `asterisk|${legName(cdr, clock.localTimeOf(start, cdr), seconds, halves, route.to)}|${disposition}|${seconds}`;
  const leg = legOf(row, route, talk);
  const [half] = halves;
  if (half && seconds > 0 && leg.row.outcome === 'record') {
    leg.row.record.half = { link: `${half.link}|${withoutPrefixes(route.to)}`, dialsOn: half.dialsOn };
  }
  return leg;
}

export function readCdr(row: Row, cdr: Cdr, reading: CdrReading): LocalLeg {
  const halves = localHalvesOf(cdr);
  const { row: read, raw, account, extension, isForwarded } = readLeg(row, cdr, halves, reading);
  const called = halves.length > 0 && cdr.dstchannel.startsWith('Local/') ? forwarderOf(cdr, reading.plan) : null;
  return { row: read, raw, account, extension, isForwarded, halves, cdr, called };
}
