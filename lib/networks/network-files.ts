import type { IsoDate } from '@/lib/calendar/dates';
import type { NetworkFileKind } from '@/lib/db/generated/enums';
import { Flaw, flawIn } from '@/lib/files/flaw';
import type { TableKind } from '@/lib/files/open-table';
import { parseDate } from '@/lib/files/values/moment';
import { parseLineNumber } from '@/lib/files/values/phone';
import { settle } from '@/lib/files/values/settle';
import { parseText } from '@/lib/files/values/text';
import type { Problem } from '@/lib/text/refusal';
import { parseRange } from './parse-range';

/** What one row says. */
export interface Allotment {
  /** Prefixes, or one number. */
  digits: string[];
  since: IsoDate | null;
  /** Null for the regulator's own reserve. */
  operator: string | null;
}

export interface NetworkFile extends TableKind<string> {
  readRow(cell: (column: string) => string): Allotment | Problem[];
}

const OPERATOR = ['operator (nazwa)', 'nazwa operatora', 'operator name', 'carrier', 'network', 'sieć'];
const FIRST_RESERVE_ID = 99_990;

function inZone(prefixes: string[] | Flaw, written: string, zone: string): string[] | Flaw {
  if (prefixes instanceof Flaw || !/^\d\d$/.test(zone) || prefixes.every((each) => each.startsWith(zone)))
    return prefixes;
  return flawIn(written, 'outside-zone', {
    pl: `nie zaczyna się od numeru strefy (${zone}).`,
    en: `does not start with its area code (${zone}).`,
  });
}

const RANGES: NetworkFile = {
  id: 'ranges',
  name: { pl: 'tablicy numeracji', en: 'a table of number ranges' },
  columns: {
    names: {
      range: ['zakres (number)', 'zakres', 'zakres numeracji', 'numer', 'number', 'prefix', 'prefiks', 'from', 'od'],
      last: ['to', 'do'],
      operator: OPERATOR,
      operator_id: ['id operatora'],
      zone: ['strefa (AB)'],
    },
    required: ['range', 'operator'],
    ignored: [
      'strefa (nazwa)',
      'strefa (symbol)',
      'obszar numeracyjny',
      'data modyfikacji',
      'nazwa typu usługi',
      'rodzaj numeru',
    ],
  },
  readRow(cell) {
    const { values, problems } = settle({
      range: inZone(parseRange(cell('range'), cell('last')), cell('range'), cell('zone')),
      operator: parseText(cell('operator')),
    });
    if (!values) return problems;
    const isReserve = Number(cell('operator_id')) >= FIRST_RESERVE_ID || /^rezerwa\b/i.test(values.operator);
    return { digits: values.range, since: null, operator: isReserve ? null : values.operator };
  },
};

function parseNationalNumber(text: string): string | Flaw {
  const number = parseLineNumber(text);
  if (number instanceof Flaw || !number.startsWith('+')) return number;
  return flawIn(text, 'not-national', { pl: 'nie jest numerem krajowym.', en: 'is not a Polish number.' });
}

const PORTED: NetworkFile = {
  id: 'ported-numbers',
  name: { pl: 'wykazu numerów przeniesionych', en: 'a list of ported numbers' },
  columns: {
    names: {
      number: ['msisdn', 'phone number', 'numer', 'nr', 'numer telefonu', 'nr telefonu', 'numer przeniesiony'],
      operator: [...OPERATOR, 'recipient', 'new operator', 'biorca', 'operator biorca', 'nowy operator'],
      date: ['since', 'from', 'ported on', 'port date', 'porting date', 'data', 'od', 'data przeniesienia'],
    },
    required: ['number', 'operator', 'date'],
  },
  readRow(cell) {
    const { values, problems } = settle({
      number: parseNationalNumber(cell('number')),
      operator: parseText(cell('operator')),
      date: parseDate(cell('date')),
    });
    return values ? { digits: [values.number], since: values.date, operator: values.operator } : problems;
  },
};

export const NETWORK_FILES: Record<NetworkFileKind, NetworkFile> = { ranges: RANGES, ported: PORTED };
