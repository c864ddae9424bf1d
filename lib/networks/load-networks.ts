import type { IsoDate } from '@/lib/calendar/dates';
import { groupBy } from '@/lib/collections/group-by';
import type { Db } from '@/lib/db/client';
import type { Network } from '@/lib/numbering/numbering-plan';
import { PrefixTable } from '@/lib/numbering/prefix-table';

/** What the imported tables say of a number on a day. */
export interface Listing {
  network: Network;
  operator: string;
  /** The day on which it was ported; null when its range decides. */
  portedOn: IsoDate | null;
}

/** Null when the tables do not list the number. It must be one of those that were asked for. */
export type NetworkLookup = (number: string, day: IsoDate) => Listing | null;

export interface Networks {
  isEmpty: boolean;
  /** Takes normalised numbers. It runs one query if any ported numbers are stored, and otherwise reads none of them. */
  lookUp(numbers: Iterable<string>): Promise<NetworkLookup>;
}

interface Remembered {
  stamp: string;
  ranges: PrefixTable<Listing>;
}

const NATIONAL = /^[1-9]\d{8}$/;
const EMPTY: Networks = { isEmpty: true, lookUp: () => Promise.resolve(() => null) };

let remembered: Remembered | undefined;

async function readRanges(db: Db, stamp: string): Promise<Remembered> {
  const rows = await db.$queryRaw<{ name: string; network: Network | null; prefixes: string[] }[]>`
    SELECT name, network, prefixes FROM "NetworkOperator"
    JOIN (SELECT "operatorId" AS id, array_agg(prefix) AS prefixes FROM "AllottedRange" GROUP BY 1) held USING (id)`;
  const read: Remembered = { stamp, ranges: new PrefixTable() };
  for (const { name, network, prefixes } of rows) {
    const listing = { network: network ?? 'other', operator: name, portedOn: null };
    for (const prefix of prefixes) read.ranges.set(prefix, listing);
  }
  return read;
}

/** By number, the latest first. */
async function readPorts(db: Db, numbers: Iterable<string>) {
  const national = [...new Set(numbers)].filter((number) => NATIONAL.test(number));
  const rows = await db.$queryRaw<(Listing & { number: string; portedOn: IsoDate })[]>`
    SELECT number::text, since::text AS "portedOn", name AS operator, coalesce(network, 'other') AS network
    FROM "PortedNumber" port JOIN "NetworkOperator" holder ON holder.id = port."operatorId"
    WHERE port.number = ANY(${`{${national.join()}}`}::text::int[]) ORDER BY port.since DESC`;
  return groupBy(rows, ({ number }) => number);
}

/**
 * Ported numbers, then the regulator's ranges. The record's own network and the operator's own numbers come before
 * these, and the built-in mobile ranges after. Costs one read of one row, unless the tables have changed.
 */
export async function loadNetworks(db: Db): Promise<Networks> {
  const tables = await db.networkTables.findFirst();
  if (!tables || tables.ranges + tables.ported === 0) return EMPTY;
  const known = remembered?.stamp === tables.stamp ? remembered : await readRanges(db, tables.stamp);
  remembered = known;
  return {
    isEmpty: false,
    async lookUp(numbers) {
      const ports = tables.ported > 0 ? await readPorts(db, numbers) : null;
      return (number, day) => {
        if (number.length !== 9) return null;
        const port = ports?.get(number)?.find(({ portedOn }) => portedOn <= day);
        return port ?? known.ranges.match(number) ?? null;
      };
    },
  };
}
