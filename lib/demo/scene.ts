import type { Context } from '@/lib/audit/context';
import type { IsoDate, Month } from '@/lib/calendar/dates';
import type { Database } from '@/lib/db/client';
import type { DemoContract } from './contracts-file';
import type { Random } from './random';

export interface Stage {
  today: IsoDate;
  /** The months that Impuls has billed, the present one last. */
  months: [Month, ...Month[]];
  contracts: DemoContract[];
  /** Only the first so many contracts make everyday calls; all, unless set. */
  callers?: number;
  /** The scene's own, so that one scene does not change another. */
  random: Random;
}

/** Something that staff did on a day, through the real use cases. */
export interface DemoEvent {
  on: IsoDate;
  by: 'administrator' | 'agent' | 'billing';
  run(db: Database, context: Context): Promise<unknown>;
}

/** Events of all scenes are played by date; those of one day in the order of the scenes. Later ones are left out. */
export type Scene = (stage: Stage) => DemoEvent[];
