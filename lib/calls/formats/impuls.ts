import { Flaw } from '@/lib/files/flaw';
import type { Row } from '@/lib/files/grid';
import { checkHeader, type Columns, findHeader } from '@/lib/files/header';
import { cellAt, readTable } from '@/lib/files/table';
import { parseCount, parseReference } from '@/lib/files/values/digits';
import { parseDuration, decimalMarkOf } from '@/lib/files/values/duration';
import { parseMoment } from '@/lib/files/values/moment';
import { parsePhone } from '@/lib/files/values/phone';
import { optional, parseText } from '@/lib/files/values/text';
import { type CallRow, MAX_PARTS, MAX_SECONDS } from '../call-record';
import { type CallFormat, type ReadSettings, rejected } from './call-format';
import { parseFlag, parseNetwork, parseService } from './call-values';
import { findInstant } from './find-instant';

// A switch's own names (src, dst, billsec) are left out on purpose: its rows need its rules.
const NAMES = {
  id: ['call id', 'identyfikator', 'id połączenia'],
  start: [
    'start time',
    'answered at',
    'date',
    'date and time',
    'data',
    'data i godzina',
    'data i czas',
    'data połączenia',
    'początek',
    'czas rozpoczęcia',
    'rozpoczęcie',
    'data rozpoczęcia',
  ],
  from: [
    'caller',
    'calling number',
    'od',
    'z',
    'z numeru',
    'numer a',
    'dzwoniący',
    'numer dzwoniący',
    'numer źródłowy',
    'numer wywołujący',
    'nr a',
    'skąd',
  ],
  to: [
    'callee',
    'called number',
    'destination',
    'do',
    'na numer',
    'numer b',
    'numer wybrany',
    'numer docelowy',
    'numer wybierany',
    'numer wywoływany',
    'do numeru',
    'nr b',
    'dokąd',
  ],
  seconds: [
    'duration',
    'duration s',
    'sekundy',
    'czas',
    'czas s',
    'czas trwania',
    'czas trwania s',
    'czas rozmowy',
    'czas rozmowy s',
    'czas trwania sek',
    'długość',
    'liczba sekund',
  ],
  network: ['sieć', 'sieć docelowa'],
  clir: ['withheld', 'zastrzeżony', 'numer zastrzeżony'],
  type: ['typ', 'rodzaj', 'usługa'],
  parts: ['części', 'liczba części'],
  sender: ['sender id', 'nadawca', 'nadpis'],
};
type Column = keyof typeof NAMES;
const COLUMNS: Columns<Column> = { names: NAMES, required: ['id', 'start', 'from', 'to', 'seconds'] };

const parseParts = (text: string) => parseCount(text, MAX_PARTS);

function readCall(row: Row, at: Record<Column, number>, settings: ReadSettings, decimalMark: string | null): CallRow {
  const writtenId = cellAt(row, at.id);
  if (row.flaw) return rejected(row, writtenId, row.flaw);
  const id = parseReference(writtenId);
  if (id instanceof Flaw) return rejected(row, writtenId, id, 'id');
  const start = parseMoment(cellAt(row, at.start));
  const answeredAt = start instanceof Flaw ? start : findInstant(start, settings.zone, row.line, settings.warnings);
  if (answeredAt instanceof Flaw) return rejected(row, id, answeredAt, 'start');
  const from = parsePhone(cellAt(row, at.from));
  if (from instanceof Flaw) return rejected(row, id, from, 'from');
  const to = parsePhone(cellAt(row, at.to));
  if (to instanceof Flaw) return rejected(row, id, to, 'to');

  const service = optional(cellAt(row, at.type), parseService) ?? 'call';
  if (service instanceof Flaw) return rejected(row, id, service, 'type');
  const quantity =
    service === 'sms'
      ? (optional(cellAt(row, at.parts), parseParts) ?? 1)
      : parseDuration(cellAt(row, at.seconds), MAX_SECONDS, decimalMark);
  if (quantity instanceof Flaw) return rejected(row, id, quantity, service === 'sms' ? 'parts' : 'seconds');
  const sender = service === 'sms' ? optional(cellAt(row, at.sender), parseText) : null;
  if (sender instanceof Flaw) return rejected(row, id, sender, 'sender');
  const network = optional(cellAt(row, at.network), parseNetwork);
  if (network instanceof Flaw) return rejected(row, id, network, 'network');
  const flag = optional(cellAt(row, at.clir), parseFlag);
  if (flag instanceof Flaw) return rejected(row, id, flag, 'clir');

  const clir = flag === '1';
  return {
    line: row.line,
    outcome: 'record',
    record: { id, identity: null, answeredAt, from, to, service, quantity, sender, network, clir, mayBeInbound: false },
  };
}

/** Impuls's own calls file. */
export const impuls: CallFormat = {
  looks: {
    pl: `nagłówka z kolumnami ${COLUMNS.required.join(', ')}`,
    en: `a header with the columns ${COLUMNS.required.join(', ')}`,
  },
  open(grids, settings) {
    const table = findHeader(grids, COLUMNS);
    if (!table) return null;
    const { grid, header } = table;
    checkHeader(header);
    const decimalMark = decimalMarkOf(grid.head.map((row) => cellAt(row, header.at.seconds)));
    const read = async function* () {
      for await (const { at, rows } of readTable(table, COLUMNS, settings.warnings)) {
        if (rows.length > 0) yield rows.map((row) => readCall(row, at, settings, decimalMark));
      }
    };
    return { grid, width: header.width, header: header.row.raw, timezone: settings.zone.name, batches: read() };
  },
};
