import type { Month } from '@/lib/calendar/dates';
import { warsawDate } from '@/lib/calendar/zone';
import { ratingTermsOn } from '@/lib/contract-history/holdings';
import { loadHistory } from '@/lib/contract-history/load-histories';
import type { Db } from '@/lib/db/client';
import type { Call as StoredCall } from '@/lib/db/generated/client';
import { fromGrosze } from '@/lib/money/money';
import type { Network } from '@/lib/numbering/numbering-plan';
import type { Used } from '@/lib/rating/bundles';
import type { Call } from '@/lib/rating/call';
import { explain, type ExplanationLine } from '@/lib/rating/explain';
import { rateCall } from '@/lib/rating/rate-call';
import type { Service } from '@/lib/tariffs/schema/rates';
import { PARKED_REASONS } from './store/call-result';

const BY_HAND = {
  priced_by_hand: { en: 'Priced by staff', pl: 'Wycenione przez pracownika' },
  written_off: { en: 'Written off: no charge', pl: 'Umorzone: bez opłaty' },
};

/** The columns that `toRatingCall` reads. */
export const RATING_FIELDS = {
  sourceId: true,
  answeredAt: true,
  fromNumber: true,
  toNumber: true,
  service: true,
  quantity: true,
  network: true,
  knownNetwork: true,
  clir: true,
} as const;

export function toRatingCall(stored: Pick<StoredCall, keyof typeof RATING_FIELDS>): Call {
  return {
    id: stored.sourceId,
    answeredAt: stored.answeredAt.getTime(),
    from: stored.fromNumber,
    to: stored.toNumber,
    service: stored.service as Service,
    quantity: stored.quantity,
    network: (stored.network ?? stored.knownNetwork) as Network | null,
    clir: stored.clir,
  };
}

/** Rates the call again with just the part of each bundle that it took, which gives the stored price with its working. */
async function linesOf(db: Db, stored: StoredCall): Promise<ExplanationLine[]> {
  const { status, contractId, charge } = stored;
  if (status === 'priced_by_hand' || status === 'written_off') {
    return [{ kind: 'reason', text: BY_HAND[status], amount: fromGrosze(charge ?? 0) }];
  }
  if (contractId === null) return [{ kind: 'reason', text: PARKED_REASONS['unknown-number'], amount: null }];

  const call = toRatingCall(stored);
  const terms = ratingTermsOn(await loadHistory(db, { id: contractId }), warsawDate(call.answeredAt));
  const taken = (stored.bundleUse ?? {}) as Used;
  const allowances = terms.allowances.map((allowance) => ({ ...allowance, size: taken[allowance.key] ?? 0 }));
  return explain(terms.tariff, call, rateCall({ ...terms, allowances }, call, {}));
}

export async function explainStoredCall(
  db: Db,
  { id, month }: { id: string; month: Month },
): Promise<{ call: StoredCall; lines: ExplanationLine[] } | null> {
  const call = await db.call.findUnique({ where: { id_month: { id, month } } });
  return call && { call, lines: await linesOf(db, call) };
}
