import { WARSAW, warsawDate } from '@/lib/calendar/zone';
import type { Db } from '@/lib/db/client';
import { Flaw } from '@/lib/files/flaw';
import { parseCount } from '@/lib/files/values/digits';
import { parseDuration } from '@/lib/files/values/duration';
import { type Basis, fromGrosze, type Money } from '@/lib/money/money';
import { findNetwork } from '@/lib/networks/find-network';
import { normaliseNumber } from '@/lib/numbering/normalise';
import type { Network } from '@/lib/numbering/numbering-plan';
import type { Call } from '@/lib/rating/call';
import { explain, type ExplanationLine } from '@/lib/rating/explain';
import { rateCall } from '@/lib/rating/rate-call';
import type { RatingTerms } from '@/lib/rating/rating';
import { termsOf } from '@/lib/rating/terms';
import type { Service } from '@/lib/tariffs/schema/rates';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import { refuse } from '@/lib/text/refusal';

export interface Trial {
  plan: string;
  pack?: string;
  service: Service;
  to: string;
  from?: string;
  /** Warsaw time, as `2026-10-06T14:05`. */
  at: string;
  /** Seconds, `m:ss` or `h:mm:ss`; for a message, its parts. */
  length: string;
  /** Unless set, it is looked up as for an imported call. */
  network?: Network;
  clir?: boolean;
}

export interface TriedPrice {
  lines: ExplanationLine[];
  /** Null when the list has no price for it. */
  charge: { amount: Money; basis: Basis } | null;
}

const LONGEST_CALL = 86_400;
const MOST_PARTS = 255;

function readLength({ service, length }: Trial): number {
  const typed = length.replace(/^(\d{1,3}):([0-5]\d)$/, (_, minutes, seconds) =>
    String(minutes * 60 + Number(seconds)),
  );
  const quantity = service === 'sms' ? parseCount(length, MOST_PARTS) : parseDuration(typed, LONGEST_CALL);
  return quantity instanceof Flaw ? refuse(quantity.code, quantity.text, 'length') : quantity;
}

function readInstant(at: string): number {
  const wallTime = /^(19|20)\d\d-\d\d-\d\dT\d\d:\d\d(:\d\d)?$/.test(at) ? Date.parse(`${at}Z`) : NaN;
  const exists = !Number.isNaN(wallTime) && new Date(wallTime).toISOString().startsWith(at);
  const text = { pl: 'W Polsce nie ma takiej daty i godziny.', en: 'There is no such date and time in Poland.' };
  return (exists ? WARSAW.instantsOf(wallTime)[0] : undefined) ?? refuse('no-such-time', text, 'at');
}

function readNumber(typed: string, field: string): string {
  const text = { pl: `„${typed}” nie jest numerem telefonu.`, en: `"${typed}" is not a telephone number.` };
  return normaliseNumber(typed) ?? refuse('not-a-number', text, field);
}

function priceOn(terms: RatingTerms, call: Call): TriedPrice & { usesBundle: boolean } {
  const rating = rateCall(terms, call, {});
  return {
    lines: explain(terms.tariff, call, rating),
    charge: rating.status === 'rated' ? { amount: fromGrosze(rating.charge), basis: rating.basis } : null,
    usesBundle: rating.bundleUses.length > 0,
  };
}

/** The price once bundles are spent and, where one covers the call, as the first call of a month. */
export async function tryCall(
  db: Db,
  tariff: Tariff,
  trial: Trial,
): Promise<{ plain: TriedPrice; bundled: TriedPrice | null }> {
  const terms = termsOf(tariff, trial.plan, trial.pack ? [trial.pack] : []);
  const call: Call = {
    id: '',
    to: readNumber(trial.to, 'to'),
    from: trial.from ? readNumber(trial.from, 'from') : '',
    answeredAt: readInstant(trial.at),
    service: trial.service,
    quantity: readLength(trial),
    network: trial.network ?? null,
    clir: trial.clir ?? false,
  };
  call.network ??= (await findNetwork(db, call.to, warsawDate(call.answeredAt)))?.network ?? null;
  const bundled = priceOn(terms, call);
  return { plain: priceOn({ ...terms, allowances: [] }, call), bundled: bundled.usesBundle ? bundled : null };
}
