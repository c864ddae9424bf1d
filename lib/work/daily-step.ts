import type { Context } from '@/lib/audit/context';
import type { IsoDate } from '@/lib/calendar/dates';
import type { Database } from '@/lib/db/client';
import type { Text } from '@/lib/text/text';

/** Something that falls due by date. It catches up on missed days, and repeating it does nothing twice. */
export interface DailyStep {
  /** Kebab-case, for the command's report. */
  id: string;
  name: Text;
  /** The subscribers for whom something may be due. */
  find(db: Database, today: IsoDate): Promise<number[]>;
  /** Gives how many things it did for the subscriber. */
  run(db: Database, context: Context, subscriberId: number): Promise<number>;
}
