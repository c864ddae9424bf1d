import type { IsoDate } from '@/lib/calendar/dates';
import {
  type Bar,
  barsPremium,
  chosenPrefixesOf,
  defaultPrefixesOf,
  PREMIUM_PREFIXES,
  stopOf,
} from '@/lib/contract-history/barring';
import type { Db } from '@/lib/db/client';
import { csvLine } from '@/lib/files/write-csv';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import { loadLines } from './load-lines';

export interface Block {
  number: string;
  contract: string;
  reason: Bar;
  /** Of the numbers that it may not call; none means all but emergency numbers. */
  prefixes: string[];
}

/** With a plus in front, a cell of the CSV file would be taken for a formula. */
const asDialled = (prefix: string) => prefix.replace('+', '00');

function premiumPrefixesOf({ rates }: Tariff): string[] {
  const priced = rates
    .filter(({ category, service }) => category === 'premium' && service === 'call')
    .flatMap(({ prefixes, numbers }) => [...prefixes, ...numbers.map((pattern) => pattern.replace(/x+$/, ''))]);
  const all = [...new Set([...PREMIUM_PREFIXES, ...priced])].sort();
  return all.filter((prefix) => !all.some((shorter) => shorter !== prefix && prefix.startsWith(shorter)));
}

/** By number. One that may call anything is left out, and each kind of partial bar is an entry. */
export async function listBlocks(db: Db, today: IsoDate): Promise<Block[]> {
  const lines = await loadLines(db, today);
  const tariffs = [...new Set(lines.map(({ tariff }) => tariff))];
  const premium = new Map(tariffs.map((tariff) => [tariff, premiumPrefixesOf(tariff)]));

  return lines.flatMap((line): Block[] => {
    const { number, contract, tariff } = line;
    const stop = stopOf(line);
    if (stop) return [{ number, contract, reason: stop, prefixes: [] }];
    const bars: Pick<Block, 'reason' | 'prefixes'>[] = [
      { reason: 'premium_barred', prefixes: (barsPremium(line) && premium.get(tariff)) || [] },
      { reason: 'destination_barred', prefixes: [...new Set(chosenPrefixesOf(line))].map(asDialled) },
      { reason: 'barred_by_default', prefixes: defaultPrefixesOf(line) },
    ];
    return bars.filter(({ prefixes }) => prefixes.length > 0).map((bar) => ({ number, contract, ...bar }));
  });
}

export function blockListCsv(blocks: Block[]): string {
  const rows = blocks.map(({ number, contract, reason, prefixes }) => [number, contract, reason, prefixes.join(' ')]);
  return [['number', 'contract', 'reason', 'prefixes'], ...rows].map(csvLine).join('');
}
