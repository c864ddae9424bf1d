import { DAY_MS, dateOfDayNumber, type IsoDate } from '@/lib/calendar/dates';
import { Flaw, flawIn } from '../flaw';
import { keyword } from './keyword';
import { parseText } from './text';

/** A time as written: what the clock showed, counted like epoch milliseconds, and the offset if one was given. */
export interface Moment {
  wallTime: number;
  offset: number | null;
  precision: 'day' | 'minute' | 'second';
}

// A switch whose clock was reset writes 1970.
const FIRST_YEAR = 1990;
const LAST_YEAR = 2099;

const USUAL = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:\.\d{3})?(?:Z|[+-]\d\d:[0-5]\d)?$/;
const DATES = [
  /^(?<year>\d{4})[-./](?<month>\d\d?)[-./](?<day>\d\d?)(?!\d)/,
  /^(?<day>\d\d?)[-./](?<month>\d\d?)[-./](?<year>\d{4})(?!\d)/,
  /^(?<day>\d\d?)[./](?<month>\d\d?)[./](?<year>\d\d)(?!\d)/,
  /^(?<day>\d\d?)[ -](?<month>\p{L}{3,})\.?[ -](?<year>\d{4})(?!\d)/u,
];
const TIME =
  /^(?: ?r\.?)?(?:(?:T|,? )(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)? ?(?:(Z|UTC|GMT)?(?:([+-])(\d\d)(?::?([0-5]\d))?)?))?$/i;
const MONTH_NAMES = [
  'sty lut mar kwi maj cze lip sie wrz paz lis gru',
  'jan feb mar apr may jun jul aug sep oct nov dec',
].flatMap((names) => names.split(' '));
const MONTH_STARTS = Float64Array.from({ length: (LAST_YEAR - FIRST_YEAR + 1) * 12 + 1 }, (_, month) =>
  Date.UTC(FIRST_YEAR, month),
);

/** NaN when the calendar has no such day. */
function midnightOf(year: number, month: number, day: number): number {
  const index = (year - FIRST_YEAR) * 12 + month - 1;
  const midnight = (MONTH_STARTS[index] ?? NaN) + (day - 1) * DAY_MS;
  return month >= 1 && month <= 12 && day >= 1 && midnight < (MONTH_STARTS[index + 1] ?? NaN) ? midnight : NaN;
}

function timeOfDay(hours: number, minutes: number, seconds: number): number {
  return hours < 24 && minutes < 60 && seconds < 60 ? ((hours * 60 + minutes) * 60 + seconds) * 1000 : NaN;
}

function offsetOf(sign: string | undefined, hours: number, minutes: number): number {
  return hours > 14 ? NaN : (sign === '-' ? -1 : 1) * (hours * 60 + minutes) * 60_000;
}

function readUsual(text: string): Moment {
  const pair = (at: number) => (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;
  const hasFraction = text.length > 19 && text[19] === '.';
  const wallTime =
    midnightOf(pair(0) * 100 + pair(2), pair(5), pair(8)) +
    timeOfDay(pair(11), pair(14), pair(17)) +
    (hasFraction ? Number(text.slice(20, 23)) : 0);
  const zone = hasFraction ? 23 : 19;
  if (text.length === zone) return { wallTime, offset: null, precision: 'second' };
  const offset = text.length === zone + 1 ? 0 : offsetOf(text[zone], pair(zone + 1), pair(zone + 4));
  return { wallTime, offset, precision: 'second' };
}

function readAnyOther(text: string): Moment | null {
  const date = DATES.find((pattern) => pattern.test(text))?.exec(text);
  const time = date && TIME.exec(text.slice(date[0].length));
  if (!time) return null;
  const { year = '', month = '', day } = date.groups ?? {};
  const century = year.length > 2 ? 0 : Number(year) >= FIRST_YEAR % 100 ? 1900 : 2000;
  const monthNumber = month.length > 2 ? (MONTH_NAMES.indexOf(keyword(month).slice(0, 3)) % 12) + 1 : Number(month);
  const [, hours, minutes = 0, seconds, fraction = '', utc, sign, offsetHours = 0, offsetMinutes = 0] = time;
  return {
    wallTime:
      midnightOf(century + Number(year), monthNumber, Number(day)) +
      timeOfDay(Number(hours ?? 0), Number(minutes), Number(seconds ?? 0)) +
      Number(fraction.padEnd(3, '0').slice(0, 3)),
    offset: (utc ?? sign) ? offsetOf(sign, Number(offsetHours), Number(offsetMinutes)) : null,
    precision: seconds ? 'second' : hours ? 'minute' : 'day',
  };
}

function parseAnyMoment(text: string): Moment | Flaw {
  const clean = USUAL.test(text) ? null : parseText(text);
  if (clean instanceof Flaw) return clean;
  const moment = clean === null ? readUsual(text) : readAnyOther(clean.normalize('NFKC').replace(/^'/, ''));
  if (!moment) {
    const isSerial = /^\d{5}([.,]\d+)?$/.test(text);
    return flawIn(text, 'not-a-date', {
      pl: isSerial
        ? 'to liczba, którą arkusz kalkulacyjny trzyma zamiast daty. Sformatuj kolumnę jako datę.'
        : 'nie jest datą. Użyj zapisu RRRR-MM-DD albo DD.MM.RRRR i zegara 24-godzinnego.',
      en: isSerial
        ? "is a spreadsheet's serial number for a date. Format the column as dates."
        : 'is not a date. Write YYYY-MM-DD or DD.MM.YYYY, and use the 24-hour clock.',
    });
  }
  if (!Number.isNaN(moment.wallTime + (moment.offset ?? 0))) return moment;
  return flawIn(text, 'impossible-date', {
    pl: `nie jest możliwą datą ani godziną z lat ${FIRST_YEAR}–${LAST_YEAR} (dzień stoi przed miesiącem, chyba że rok jest pierwszy).`,
    en: `is not a possible date or time in the years ${FIRST_YEAR}–${LAST_YEAR} (the day comes first, unless the year does).`,
  });
}

export function parseMoment(text: string): Moment | Flaw {
  const moment = parseAnyMoment(text);
  if (moment instanceof Flaw || moment.precision !== 'day') return moment;
  return flawIn(text, 'time-missing', { pl: 'to data bez godziny.', en: 'is a date with no time of day.' });
}

/** A time of day is ignored, unless its offset leaves it unclear which day is meant. */
export function parseDate(text: string): IsoDate | Flaw {
  const moment = parseAnyMoment(text);
  if (moment instanceof Flaw) return moment;
  if (moment.wallTime % DAY_MS === 0 || moment.offset === null) {
    return dateOfDayNumber(Math.floor(moment.wallTime / DAY_MS));
  }
  return flawIn(text, 'not-a-date', {
    pl: 'to chwila w podanej strefie czasowej. Podaj samą datę.',
    en: 'is a moment in a time zone. Write the date alone.',
  });
}
