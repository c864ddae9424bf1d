import type { IsoDate } from '@/lib/calendar/dates';
import { type Bar, barAmong } from '@/lib/contract-history/barring';
import type { Db } from '@/lib/db/client';
import { Flaw } from '@/lib/files/flaw';
import { parsePhone } from '@/lib/files/values/phone';
import { normaliseNumber } from '@/lib/numbering/normalise';
import { isEmergencyNumber } from '@/lib/numbering/numbering-plan';
import { destinationOf } from '@/lib/rating/destination';
import { rateTableOf } from '@/lib/rating/rate-table';
import { loadLines } from './load-lines';

export type Verdict = { allow: true; reason: 'ok' | 'emergency' } | { allow: false; reason: Bar | 'unknown_number' };

/** Empty for what cannot be dialled. A plus that was not escaped in a URL arrives as a space. */
function keysOf(written: string): string {
  const keys = parsePhone(written.replace(/^ (?=\d)/, '+').trim());
  return keys instanceof Flaw ? '' : keys;
}

/** A network ignores keys pressed after a whole number, and takes a leading `*31#` for a feature. */
function numberReached(keys: string): string {
  const dialled = keys.replace(/^[*#]\d+[*#]|#$/g, '');
  const national = /^(?:\+48|0048|48|0)?([1-9]\d{8})/.exec(dialled)?.[1];
  return normaliseNumber(dialled) ?? national ?? dialled.replace(/^00/, '+');
}

/** Whether a number may call another now. Emergency numbers pass whoever calls. */
export async function authorizeCall(db: Db, today: IsoDate, call: { from: string; to: string }): Promise<Verdict> {
  const [from, to] = [keysOf(call.from), numberReached(keysOf(call.to))];
  if (isEmergencyNumber(to)) return { allow: true, reason: 'emergency' };
  const [line] = await loadLines(db, today, from);
  if (!line) return { allow: false, reason: 'unknown_number' };

  const destination = destinationOf({ from, to, network: null });
  const rate = destination && rateTableOf(line.tariff, line.planId, 'call').find(destination, false);
  const bar = barAmong(line, to, rate?.rate.category ?? null);
  return bar ? { allow: false, reason: bar } : { allow: true, reason: 'ok' };
}
