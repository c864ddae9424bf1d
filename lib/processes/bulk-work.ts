import { getPriority, setPriority } from 'node:os';
import { setFlagsFromString } from 'node:v8';

const LOWEST_PRIORITY = 19;

/** For a process that does long work beside the pages. Call it once the database is up, which would inherit the priority. */
export function makeRoomForPages(): void {
  // On a machine with memory to spare, V8 lets garbage grow to four times what is in use before it collects any.
  setFlagsFromString('--heap-growing-percent=100');
  setPriority(Math.min(getPriority() + 5, LOWEST_PRIORITY));
}
