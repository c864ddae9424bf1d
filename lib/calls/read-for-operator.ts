import { DAY_MS } from '@/lib/calendar/dates';
import { WARSAW } from '@/lib/calendar/zone';
import type { Db } from '@/lib/db/client';
import type { InputFile } from '@/lib/files/input-file';
import { type CallFile, readCallFile, type ReadCallOptions } from './formats/read-call-file';

/** As `readCallFile`, with the operator's numbers for the one format that needs them to tell a call's direction. */
export async function readForOperator(db: Db, file: InputFile, options: ReadCallOptions): Promise<CallFile> {
  const read = await readCallFile(file, options);
  if (read.format !== 'freeswitch') return read;
  const held = await db.numberHolding.findMany({ select: { number: true, until: true } });
  const ownUntil = new Map<string, number>();
  for (const { number, until } of held) {
    ownUntil.set(number, Math.max(ownUntil.get(number) ?? 0, until ? Number(until) + DAY_MS : Infinity));
  }
  const isOwnNumber = (number: string, instant: number) => WARSAW.wallTime(instant) < (ownUntil.get(number) ?? 0);
  return readCallFile(file, { ...options, isOwnNumber });
}
