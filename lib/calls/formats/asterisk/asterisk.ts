import type { Flaw } from '@/lib/files/flaw';
import { type Grid, isBlank, type Row } from '@/lib/files/grid';
import { passAsTotals, wrongWidth } from '@/lib/files/table';
import type { CallFormat, OpenedCalls, ReadSettings } from '../call-format';
import { DialPlan } from '../switch/dial-plan';
import { pairLegs } from '../switch/pair-legs';
import { findHeadedTable, mapRows, passAsTitle, type SwitchTable } from '../switch/switch-table';
import { type Cdr, CDR_COLUMNS, type CdrField, cdrOf, FEWEST_FIELDS, isCdr, isOwnOrder, MOST_FIELDS } from './cdr';
import { type LocalLeg, settleLocalHalves } from './local-channels';
import { type CdrReading, readCdr } from './read-cdr';
import { SwitchClock } from './switch-clock';

/** What FreePBX's report form asks for unless it is told otherwise. */
const DEFAULT_EXPORT_LIMIT = 100;

const MAYBE_CUT_OFF = {
  pl: `Eksport ma dokładnie ${DEFAULT_EXPORT_LIMIT} wierszy, czyli tyle, ile wynosi domyślny limit wyników we FreePBX. Może w nim brakować połączeń: zwiększ limit i wyeksportuj raport ponownie.`,
  en: `The export has exactly ${DEFAULT_EXPORT_LIMIT} rows, which is FreePBX's default result limit. Calls may be missing: raise the limit and export again.`,
};

function flawInWidth({ cells }: Row): Flaw | null {
  const fits = cells.length >= FEWEST_FIELDS && (cells.length <= MOST_FIELDS || isBlank(cells.slice(MOST_FIELDS)));
  return fits ? null : wrongWidth(cells.length, `${FEWEST_FIELDS}–${MOST_FIELDS}`);
}

async function* readLegs(grid: Grid, reading: CdrReading): AsyncGenerator<LocalLeg[]> {
  const firstLine = grid.head.find(isCdr)?.line ?? 0;
  for await (const rows of grid.read(FEWEST_FIELDS)) {
    const legs: LocalLeg[] = [];
    for (const row of rows) {
      const cdr = cdrOf(row);
      const isHeader = /^billsec$/i.test(cdr.billsec);
      if (isHeader || passAsTitle(row, firstLine, reading.warnings) || passAsTotals(row, reading.warnings)) continue;
      row.flaw ??= flawInWidth(row);
      legs.push(readCdr(row, cdr, reading));
    }
    yield legs;
  }
}

function startReading(head: Cdr[], settings: ReadSettings): CdrReading {
  const callers = head.map(({ src }) => src);
  return {
    clock: new SwitchClock(settings, head),
    plan: new DialPlan(settings.rules, callers),
    warnings: settings.warnings,
  };
}

function openHeaded(table: SwitchTable<CdrField>, settings: ReadSettings): OpenedCalls {
  const head = table.head.map((row) => cdrOf(row, table.at));
  const reading = startReading(head, settings);
  const legs = mapRows(table, settings.warnings, (row, at) => readCdr(row, cdrOf(row, at), reading));
  return { ...table, timezone: reading.clock.timezone, batches: pairLegs(legs, settleLocalHalves, settings.rules) };
}

/** Master.csv and the per-account files of cdr_csv, the sample mapping of cdr_custom, and any order under a header. */
export const asterisk: CallFormat = {
  looks: {
    pl: `wierszy pliku Master.csv z Asteriska (od ${FEWEST_FIELDS} do ${MOST_FIELDS} pól)`,
    en: `the rows of Asterisk's Master.csv (${FEWEST_FIELDS} to ${MOST_FIELDS} fields)`,
  },
  open(grids, settings) {
    const headed = findHeadedTable(grids, CDR_COLUMNS);
    const grid = grids.find(({ head }) => head.some(isCdr));
    if (headed && !(grid && isOwnOrder(headed.at))) return openHeaded(headed, settings);
    if (!grid) return null;
    const head = grid.head.map((row) => cdrOf(row));
    const reading = startReading(head, settings);
    const batches = pairLegs(readLegs(grid, reading), settleLocalHalves, settings.rules);
    return { grid, width: FEWEST_FIELDS, timezone: reading.clock.timezone, batches };
  },
};

/** The export of FreePBX's CDR report: Asterisk's fields under a header, with no time of answer. */
export const freepbx: CallFormat = {
  looks: {
    pl: 'eksportu z FreePBX z kolumnami calldate, src, dst, billsec, disposition',
    en: 'a FreePBX export with the columns calldate, src, dst, billsec, disposition',
  },
  open(grids, settings) {
    const table = findHeadedTable(grids, CDR_COLUMNS, (at) => at.answer < 0);
    if (table?.head.length === DEFAULT_EXPORT_LIMIT) settings.warnings.aboutFile(MAYBE_CUT_OFF);
    return table && openHeaded(table, settings);
  },
};
