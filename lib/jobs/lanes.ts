import type { TaskList } from 'graphile-worker';
import type { Payloads } from './enqueue';

/** Tasks with places of their own in a worker, which the jobs of other lanes cannot take. */
export interface Lane {
  tasks: TaskList;
  jobsAtOnce: number;
}

/** They are short and need no lock that an import holds. */
const SENDING: string[] = ['send-mail', 'send-link', 'offer-reset', 'send-to-ksef'] satisfies (keyof Payloads)[];
const JOBS_AT_ONCE = 3;

export function lanesOf(taskList: TaskList): Lane[] {
  return [true, false]
    .map((isSending) => Object.entries(taskList).filter(([name]) => SENDING.includes(name) === isSending))
    .filter((tasks) => tasks.length > 0)
    .map((tasks) => ({ tasks: Object.fromEntries(tasks), jobsAtOnce: JOBS_AT_ONCE }));
}
