import type { Context } from '@/lib/audit/context';
import type { IsoDate } from '@/lib/calendar/dates';
import type { ContractHistory } from '@/lib/contract-history/history';
import { loadHistories } from '@/lib/contract-history/load-histories';
import type { Database } from '@/lib/db/client';
import type { Random } from '@/lib/demo/random';
import type { InputFile } from '@/lib/files/input-file';

/** A transfer as its bank knows it. */
export interface Transfer {
  ref: string;
  on: IsoDate;
  amount: string;
  title: string;
  name: string;
}

/** The operator's database, and what the switch and the bank remember. */
export interface World {
  db: Database;
  random: Random;
  today: IsoDate;
  context: Context;
  /** The first day whose calls the switch has not handed over. */
  callsFrom: IsoDate;
  callFiles: InputFile[];
  lateCallFiles: InputFile[];
  statements: InputFile[];
  /** Those that the bank could still take back. */
  transfers: Transfer[];
  serial: number;
}

/** Says what it did. It may be refused, as a person may be, or find nothing to act on and give nothing. */
export type Act = (world: World) => Promise<string | undefined>;

/** Any contract that has what `choose` looks for, with one of those things. */
export async function pickFrom<Item>(
  { db, random }: World,
  choose: (history: ContractHistory) => Item[],
): Promise<{ history: ContractHistory; target: { contractId: number }; item: Item } | undefined> {
  const histories = (await loadHistories(db, {})).sort((one, other) => one.id - other.id);
  const history = random.pick(histories.filter((each) => choose(each).length > 0));
  return history && { history, target: { contractId: history.id }, item: random.pick(choose(history)) };
}
