import { excerpt } from '@/lib/files/excerpt';
import type { Grid } from '@/lib/files/grid';
import { checkHeader, type Columns, findHeader } from '@/lib/files/header';
import { cellAt } from '@/lib/files/table';
import { decimalMarkOf } from '@/lib/files/values/duration';
import { refuse, refuseIfAny } from '@/lib/text/refusal';
import type { CallFormat, OpenedCalls, ReadSettings } from '../call-format';
import { impuls } from '../impuls';
import { SameSecond } from '../messages/message-parties';
import { NO_RULES } from '../number-rules';
import { DialPlan } from '../switch/dial-plan';
import { withPayer } from '../switch/leg';
import {
  findHeadedTable,
  findPlainTable,
  headCells,
  type Layout,
  mapRows,
  type SwitchTable,
} from '../switch/switch-table';
import { guessTable, isDated, isTextTitle } from './guess-mapping';
import { gapsIn, MAPPED_FIELDS, type MappedField, type Mapping } from './mapping';
import { delimiterOf, withoutText } from './message-text';
import { readMappedRow } from './read-mapped-row';

function layoutBy(columnOf: (field: MappedField) => number | undefined): Layout<MappedField> {
  return Object.fromEntries(MAPPED_FIELDS.map((field) => [field, columnOf(field) ?? -1])) as Layout<MappedField>;
}

function findByTitles(grids: Grid[], titles: string[], { columns }: Mapping): SwitchTable<MappedField> | null {
  // A message's text is kept out of stored rows even when nobody mapped it.
  const titleOf = (field: MappedField) =>
    titles[columns[field] ?? -1] ?? (field === 'text' ? titles.find(isTextTitle) : undefined);
  const required = [...new Set(MAPPED_FIELDS.flatMap((field) => titleOf(field) ?? []))];
  const wanted: Columns<string> = { names: Object.fromEntries(required.map((title) => [title, []])), required };
  const table = findHeadedTable(grids, wanted);
  if (!table) {
    const nearest = findHeader(grids, wanted);
    if (nearest) checkHeader(nearest.header);
    return null;
  }
  const translate = (at: Layout<string>) => layoutBy((field) => at[titleOf(field) ?? '']);
  return {
    ...table,
    at: translate(table.at),
    async *read(warnings) {
      for await (const { at, rows } of table.read(warnings)) yield { at: translate(at), rows };
    },
  };
}

function openMapped(grids: Grid[], mapping: Mapping, settings: ReadSettings): OpenedCalls | null {
  const { titles, width, columns, hasMinutes } = mapping;
  const at = layoutBy((field) => columns[field]);
  const table = titles
    ? findByTitles(grids, titles, mapping)
    : findPlainTable(grids, at, width, (row) => row.cells.length === width || isDated(cellAt(row, at.start)), width);
  if (!table) return null;
  const reading = {
    ...settings,
    plan: new DialPlan(settings.rules, headCells(table, 'from')),
    sameSecond: new SameSecond(),
    decimalMark: decimalMarkOf(headCells(table, 'seconds')),
    hasMinutes,
  };
  const delimiter = delimiterOf(table.header);
  const batches = mapRows(table, settings.warnings, (row, layout) =>
    withoutText(withPayer(readMappedRow(row, layout, reading), settings.rules), row, layout, delimiter),
  );
  return { ...table, timezone: settings.zone.name, batches };
}

/** Any table, through a source's mapping, or else through the columns that its header suggests. */
export const mappedTable: CallFormat = {
  looks: { pl: 'tabeli z kolumnami, które wskazano w źródle', en: 'a table with the columns that the source maps' },
  open(grids, settings) {
    const mapping = settings.mapping ?? guessTable(grids)?.mapping;
    if (!mapping) return null;
    if (!settings.mapping && !mapping.titles) {
      refuse('mapping-needed', {
        pl: 'Tabela nie ma nagłówka. Wskaż jej kolumny w źródle połączeń.',
        en: 'The table has no header. Map its columns in a source.',
      });
    }
    refuseIfAny(gapsIn(mapping).map(({ field, text }) => ({ code: 'column-missing', field, text })));
    if (!settings.mapping) {
      const pairs = Object.entries(mapping.columns).map(([field, column]) => `${field} = ${mapping.titles?.[column]}`);
      const list = excerpt(pairs.join(', '), 400);
      settings.warnings.aboutFile({ pl: `Kolumny odczytano tak: ${list}.`, en: `The columns were read as: ${list}.` });
    }
    return openMapped(grids, mapping, settings);
  },
};

/** A gateway's export of messages. */
export const messageTable: CallFormat = {
  looks: {
    pl: 'tabeli SMS-ów z datą, nadawcą, odbiorcą oraz treścią albo liczbą części',
    en: 'a table of messages with the date, the sender, the recipient, and the text or the parts',
  },
  open(grids, settings) {
    const mapping = guessTable(grids)?.mapping;
    if (!mapping?.titles || gapsIn(mapping).length > 0) return null;
    const { seconds, end, text, parts } = mapping.columns;
    const isOfMessages = (seconds ?? end) === undefined && (text ?? parts) !== undefined;
    return isOfMessages ? openMapped(grids, mapping, settings) : null;
  },
};

/** Impuls's own calls file. Its quick reader knows neither a source's rules nor the text of messages. */
export const callsTable: CallFormat = {
  looks: impuls.looks,
  open(grids, settings) {
    const quick = impuls.open(grids, settings);
    const hasText = quick?.grid.head.find((row) => row.raw === quick.header)?.cells.some(isTextTitle);
    if (!quick || (settings.rules === NO_RULES && !hasText)) return quick;
    const mapping = guessTable([quick.grid])?.mapping;
    return mapping && gapsIn(mapping).length === 0 ? openMapped([quick.grid], mapping, settings) : quick;
  },
};
