import type { Db } from '@/lib/db/client';
import { enqueueLater } from '@/lib/jobs/enqueue';

/** For whoever has given the sender work. */
export function wakeSender(db: Db, afterMs = 0): Promise<void> {
  return enqueueLater(db, 'send-to-ksef', {}, afterMs / 1000, 'ksef-woken');
}

/** For the sender itself, whose long wait must not put off work that has just arrived. */
export function resumeSender(db: Db, afterMs: number): Promise<void> {
  return enqueueLater(db, 'send-to-ksef', {}, afterMs / 1000, 'ksef-resumed');
}
