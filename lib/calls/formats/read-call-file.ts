import { WARSAW, Zone } from '@/lib/calendar/zone';
import { checkDayFirst } from '@/lib/files/check-day-first';
import { excerpt } from '@/lib/files/excerpt';
import type { InputFile } from '@/lib/files/input-file';
import { isEmpty, openGrids, refuseEmpty, warnOfOtherSheets } from '@/lib/files/open-grids';
import { Warnings } from '@/lib/files/warnings';
import { refuse } from '@/lib/text/refusal';
import type { Text } from '@/lib/text/text';
import type { CallRow } from '../call-record';
import { asterisk, freepbx } from './asterisk/asterisk';
import type { CallFormat, ReadSettings } from './call-format';
import { freeswitch } from './freeswitch/freeswitch';
import { impuls } from './impuls';
import { kamailio } from './kamailio/kamailio';
import { kannel } from './messages/kannel';
import { NO_RULES, type NumberRules } from './number-rules';
import { callsTable, mappedTable, messageTable } from './table/mapped-table';
import type { Mapping } from './table/mapping';
import { threeCx } from './three-cx';

/** In the order in which they are tried. */
const DETECTED = ['freepbx', 'asterisk', 'freeswitch', '3cx', 'kamailio', 'kannel', 'sms', 'impuls'] as const;
export const CALL_FORMATS = [...DETECTED, 'table'] as const;
export type CallFormatId = (typeof CALL_FORMATS)[number];

const FORMATS: Record<CallFormatId, CallFormat> = {
  freepbx,
  asterisk,
  freeswitch,
  '3cx': threeCx,
  kamailio,
  kannel,
  sms: messageTable,
  impuls: callsTable,
  table: mappedTable,
};

/** Other names that `--format` takes. */
export const FORMAT_ALIASES = new Map<string, CallFormatId>([
  ['cdr_csv', 'asterisk'],
  ['cdr_custom', 'asterisk'],
  ['opensips', 'kamailio'],
]);

/** A name that covers more than its own reader. */
const TRIED_FOR: Partial<Record<CallFormatId, CallFormatId[]>> = { sms: ['kannel', 'sms'] };

export interface ReadCallOptions {
  /** Detected unless given. */
  format?: string | null;
  /** An IANA name, or `auto` for the offset that the rows reveal. Europe/Warsaw unless given. */
  timezone?: string | null;
  /** From a saved source. */
  rules?: NumberRules;
  mapping?: Mapping | null;
  isOwnNumber?: ReadSettings['isOwnNumber'];
}

export interface CallFile {
  format: CallFormatId;
  timezone: string;
  /** As written, if the file has one. */
  header: string | null;
  /** Complete once `batches` ends. */
  warnings: Text[];
  /** In the file's order, once. Throws a Refusal if the file turns out to be damaged as a whole. */
  batches: AsyncIterable<CallRow[]>;
}

function formatNamed(name: string): CallFormatId {
  const known = CALL_FORMATS.join(', ');
  const text = {
    pl: `Nieznany format „${excerpt(name)}”. Dostępne: ${known}.`,
    en: `Unknown format "${excerpt(name)}". Use one of: ${known}.`,
  };
  const id = name.toLowerCase();
  return CALL_FORMATS.find((each) => each === id) ?? FORMAT_ALIASES.get(id) ?? refuse('unknown-format', text, 'format');
}

export function zoneNamed(name: string): Zone {
  try {
    return name === WARSAW.name ? WARSAW : new Zone(name);
  } catch {
    const text = {
      pl: `Nieznana strefa czasowa „${excerpt(name)}”. Podaj np. Europe/Warsaw, UTC albo auto.`,
      en: `Unknown time zone "${excerpt(name)}". Use a name such as Europe/Warsaw or UTC, or auto.`,
    };
    refuse('unknown-timezone', text, 'timezone');
  }
}

function refuseUnrecognised(named: CallFormatId | null): never {
  if (named) {
    const { pl, en } = FORMATS[named].looks;
    refuse('not-a-calls-file', {
      pl: `Nie rozpoznano pliku połączeń. Oczekiwano ${pl}.`,
      en: `This is not recognised as a calls file. Expected ${en}.`,
    });
  }
  refuse('not-a-calls-file', {
    pl: `Nie rozpoznano pliku połączeń. Oczekiwano pliku z Asteriska, FreePBX, FreeSWITCH-a, 3CX lub Kamailio, dziennika SMS-ów albo ${impuls.looks.pl}. Dla innej tabeli dodaj źródło połączeń i wskaż jej kolumny.`,
    en: `This is not recognised as a calls file. Expected a file of Asterisk, FreePBX, FreeSWITCH, 3CX or Kamailio, an SMS log, or ${impuls.looks.en}. For any other table, add a source and map its columns.`,
  });
}

export async function readCallFile(file: InputFile, options: ReadCallOptions = {}): Promise<CallFile> {
  const { format, timezone, rules = NO_RULES, mapping = null, isOwnNumber = () => false } = options;
  const named = format ? formatNamed(format) : null;
  const detectZone = timezone === 'auto';
  const zone = timezone && !detectZone ? zoneNamed(timezone) : WARSAW;
  const warnings = new Warnings();
  const grids = await openGrids(file, warnings);
  if (isEmpty(grids)) refuseEmpty();
  const settings = { zone, detectZone, isZoneChosen: Boolean(timezone), rules, mapping, isOwnNumber, warnings };
  for (const id of named ? (TRIED_FOR[named] ?? [named]) : DETECTED) {
    const opened = FORMATS[id].open(grids, settings);
    if (!opened) continue;
    await checkDayFirst(opened.grid, opened.width, warnings);
    warnOfOtherSheets(grids, opened.grid, warnings);
    const { timezone: zoneRead, header = null, batches } = opened;
    return { format: id, timezone: zoneRead, header, warnings: warnings.texts, batches };
  }
  refuseUnrecognised(named);
}
