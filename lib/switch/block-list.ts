import type { IsoDate } from '@/lib/calendar/dates';
import { type Bar, PREMIUM_PREFIXES, STOP_ALL_CALLS } from '@/lib/contract-history/barring';
import type { Db } from '@/lib/db/client';
import { csvLine } from '@/lib/files/write-csv';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import { type Line, loadLines } from './load-lines';

export interface Block {
  number: string;
  contract: string;
  reason: Bar;
  /** Of the numbers that it may not call; none means all but emergency numbers. */
  prefixes: string[];
}

function premiumPrefixesOf({ rates }: Tariff): string[] {
  const priced = rates
    .filter(({ category, service }) => category === 'premium' && service === 'call')
    .flatMap(({ prefixes, numbers }) => [...prefixes, ...numbers.map((pattern) => pattern.replace(/x+$/, ''))]);
  const all = [...new Set([...PREMIUM_PREFIXES, ...priced])].sort();
  return all.filter((prefix) => !all.some((shorter) => shorter !== prefix && prefix.startsWith(shorter)));
}

/** By number. One that may call anything is left out, and one with two partial bars has two entries. */
export async function listBlocks(db: Db, today: IsoDate): Promise<Block[]> {
  const lines = await loadLines(db, today);
  const tariffs = [...new Set(lines.map(({ tariff }) => tariff))];
  const premium = new Map(tariffs.map((tariff) => [tariff, premiumPrefixesOf(tariff)]));

  return lines.flatMap(({ number, contract, tariff, restrictions }: Line): Block[] => {
    const stop = STOP_ALL_CALLS.find((kind) => restrictions.includes(kind));
    if (stop) return [{ number, contract, reason: stop, prefixes: [] }];
    const bars: Pick<Block, 'reason' | 'prefixes'>[] = [
      { reason: 'premium_barred', prefixes: (restrictions.includes('premium_barred') && premium.get(tariff)) || [] },
      {
        reason: 'barred_by_default',
        prefixes: restrictions.includes('default_bar_lifted') ? [] : tariff.rules.calls.barredByDefault,
      },
    ];
    return bars.filter(({ prefixes }) => prefixes.length > 0).map((bar) => ({ number, contract, ...bar }));
  });
}

export function blockListCsv(blocks: Block[]): string {
  const rows = blocks.map(({ number, contract, reason, prefixes }) => [number, contract, reason, prefixes.join(' ')]);
  return [['number', 'contract', 'reason', 'prefixes'], ...rows].map(csvLine).join('');
}
