import { excerpt } from '@/lib/files/excerpt';
import { Flaw } from '@/lib/files/flaw';
import type { Grid, Row } from '@/lib/files/grid';
import { parseCount } from '@/lib/files/values/digits';
import { parseMoment } from '@/lib/files/values/moment';
import { type CallRow, MAX_PARTS } from '../../call-record';
import { type CallFormat, type ReadSettings, rejected } from '../call-format';
import { plainLeg, skipped, withPayer } from '../switch/leg';
import { LogClock, secondAsWritten } from '../switch/log-clock';
import { codingOf, countParts, partsOfLength, partsOfStandIn, standIn } from './count-parts';
import { parseOrigin, parseRecipient, SameSecond } from './message-parties';

/** Syslog may put its own words first. */
const EVENT = /^[^[]{0,120}?(?:\[\d+\][^[]{0,8}?)?(\d{4}-\d\d-\d\d \d\d:\d\d:\d\d) (?:\[\d+\] )*([A-Za-z][^[]{0,80})/;
const TOKEN = /\[(\w+):([^\]]*)\]/g;
const MESSAGE = /^\[msg:(\d{1,6}):(.*)\] \[udh:(\d+):(\w*)\]/s;
const SENT = /^Sent SMS$/i;
const OPENS_OR_CLOSES = /^Log (begins|ends)/;

const NOT_A_LINE = new Flaw('not-a-log-line', {
  pl: 'To nie jest cały wiersz dziennika Kannela; może być urwany.',
  en: "This is not a whole line of Kannel's log; it may be cut short.",
});

interface Entry {
  time: string;
  event: string;
  tokens: Map<string, string>;
  message: { length: number; text: string; udh: string; parts: number } | null;
  /** The line with no text of a message in it. */
  raw: string;
}

/** `length` is in bytes. The text is in hex unless it is 7-bit, and may have been left out of the log. */
function partsOf(text: string, length: number, flags: string): number {
  const coding = flags.split(':')[1];
  if (coding === '1') return partsOfLength(length, 'binary');
  if (coding === '2') return partsOfLength(Math.ceil(length / 2), 'ucs2');
  const whole = text + ' '.repeat(Math.max(0, length - Buffer.byteLength(text)));
  return countParts(whole, coding === '0' ? 'gsm7' : codingOf(whole));
}

function entryOf(line: string): Entry | null {
  const messageAt = line.indexOf('[msg:');
  const before = messageAt < 0 ? line : line.slice(0, messageAt);
  const [opening, time, event] = EVENT.exec(before) ?? [];
  if (time === undefined || event === undefined) return null;
  const tokens = new Map([...before.matchAll(TOKEN)].map(([, name = '', value = '']) => [name.toLowerCase(), value]));
  const [, length, text = '', udhLength, udh = ''] = MESSAGE.exec(line.slice(before.length)) ?? [];
  if (length === undefined) {
    // Another layout may keep the text under a name that is not known here.
    return { time, event: event.trim(), tokens, message: null, raw: messageAt < 0 ? (opening ?? '') : before };
  }
  const parts = partsOfStandIn(text) ?? partsOf(text, Number(length), tokens.get('flags') ?? '');
  const raw = `${before}[msg:${length}:${standIn(parts)}] [udh:${udhLength}:${udh}]`;
  return { time, event: event.trim(), tokens, message: { length: Number(length), text, udh, parts }, raw };
}

const lineOf = (grid: Grid, row: Row) => (grid.sheet === null ? row.raw : row.cells.join(' '));

async function* readLog(grid: Grid, settings: ReadSettings): AsyncGenerator<CallRow[]> {
  const clock = new LogClock(settings);
  const sameSecond = new SameSecond();

  function read(line: number, entry: Entry | null): CallRow {
    if (!entry) return rejected({ line, raw: '' }, '', NOT_A_LINE);
    const { event, tokens, message, raw } = entry;
    const [row, id] = [{ line, raw }, excerpt(tokens.get('fid') || entry.time, 200)];
    if (!message && !OPENS_OR_CLOSES.test(event) && (tokens.size === 0 || SENT.test(event))) {
      return rejected(row, id, NOT_A_LINE);
    }
    if (!message || !SENT.test(event)) {
      const shown = excerpt(event);
      return skipped(row, id, 0, {
        pl: `Zdarzenie „${shown}” nie jest wysłaniem wiadomości.`,
        en: `The event "${shown}" is not a message sent.`,
      });
    }
    const moment = parseMoment(entry.time);
    if (moment instanceof Flaw) return rejected(row, id, moment, 'time');
    const answeredAt = clock.instantOf(moment, 0, line);
    if (answeredAt instanceof Flaw) return rejected(row, id, answeredAt, 'time');
    const origin = parseOrigin(tokens.get('from') ?? '');
    if (origin instanceof Flaw) return rejected(row, id, origin, 'from');
    const to = parseRecipient(tokens.get('to') ?? '');
    if (to instanceof Flaw) return rejected(row, id, to, 'to');
    const quantity = parseCount(String(message.parts), MAX_PARTS);
    if (quantity instanceof Flaw) return rejected(row, id, quantity, 'msg');

    const second = secondAsWritten(moment);
    const key = `kannel|${id}|${second}|${origin.from}|${to}|${message.length}|${message.udh}`;
    const identity = `${key}|${sameSecond.serialOf(second, key, message.text)}`;
    const sent = { service: 'sms', quantity, network: null, clir: false, mayBeInbound: false } as const;
    const record = { id, identity, answeredAt, ...origin, to, ...sent };
    const account = tokens.get('act') || tokens.get('svc') || '';
    return withPayer(plainLeg({ line, outcome: 'record', record }, raw, account), settings.rules);
  }

  for await (const rows of grid.read(1)) {
    yield rows.map((row) => read(row.line, entryOf(lineOf(grid, row))));
  }
}

function isLog(grid: Grid): boolean {
  return grid.head.some((row) => {
    const entry = entryOf(lineOf(grid, row));
    return (
      entry !== null && ((entry.tokens.has('to') && entry.tokens.has('from')) || OPENS_OR_CLOSES.test(entry.event))
    );
  });
}

/** The access log of Kannel's bearerbox. */
export const kannel: CallFormat = {
  looks: { pl: 'dziennika dostępu Kannela', en: "Kannel's access log" },
  open(grids, settings) {
    // Lines are read whole, so the grid that cuts them least is the quickest.
    const cuts = ({ head }: Grid) => head.reduce((sum, row) => sum + row.cells.length, 0);
    const [grid] = grids.filter(isLog).sort((one, other) => cuts(one) - cuts(other));
    return grid ? { grid, width: 1, timezone: settings.zone.name, batches: readLog(grid, settings) } : null;
  },
};
