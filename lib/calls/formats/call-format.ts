import type { Zone } from '@/lib/calendar/zone';
import { excerpt } from '@/lib/files/excerpt';
import type { Flaw } from '@/lib/files/flaw';
import type { Grid, Row } from '@/lib/files/grid';
import type { Warnings } from '@/lib/files/warnings';
import type { Text } from '@/lib/text/text';
import type { CallRow } from '../call-record';
import type { NumberRules } from './number-rules';
import type { Mapping } from './table/mapping';

export interface ReadSettings {
  /** Of times that carry no offset. */
  zone: Zone;
  /** Prefer the offset that the rows themselves reveal. */
  detectZone: boolean;
  /** Someone named the zone; it is not just the default. */
  isZoneChosen: boolean;
  rules: NumberRules;
  mapping: Mapping | null;
  /** False for every number when there is no database to ask. */
  isOwnNumber(number: string, instant: number): boolean;
  warnings: Warnings;
}

export interface OpenedCalls {
  grid: Grid;
  /** The fewest cells of a whole row. */
  width: number;
  /** The header's line as written, if the file has one. */
  header?: string;
  timezone: string;
  /** Reads nothing until it is iterated. */
  batches: AsyncIterable<CallRow[]>;
}

export interface CallFormat {
  /** What such a file looks like, to end a sentence that starts "Expected". */
  looks: Text;
  /** Null when the file is not in this format. */
  open(grids: Grid[], settings: ReadSettings): OpenedCalls | null;
}

/** The line and the column go beside the reason, not into it. */
export function rejected({ line, raw }: Pick<Row, 'line' | 'raw'>, id: string, flaw: Flaw, field?: string): CallRow {
  return { line, outcome: 'rejected', id: excerpt(id, 200), seconds: 0, reason: flaw.text, field, raw };
}
