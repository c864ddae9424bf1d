import { advise } from '@/lib/advisor/advise';
import type { Offer } from '@/lib/advisor/compare-plans';
import type { Context } from '@/lib/audit/context';
import type { IsoDate } from '@/lib/calendar/dates';
import { agreementOn } from '@/lib/contract-history/history';
import { termText } from '@/lib/contracts/wording';
import type { Db } from '@/lib/db/client';
import type { Money } from '@/lib/money/money';
import { fileRequest } from '@/lib/requests/file-request';
import { refuse } from '@/lib/text/refusal';
import { inBoth } from '@/lib/text/text';
import { grossOn } from './gross';
import { findOwnHistory, hasEnded, type OwnContract, requireOwnRunning } from './own';

const OFFERS_SHOWN = 3;

/** Gross; all but `switching` for an average month. */
export interface PlanOffer extends Pick<Offer, 'planId' | 'plan' | 'termMonths' | 'packs' | 'lacks'> {
  fees: Money;
  calls: Money;
  total: Money;
  switching: Money;
}

export interface PlanAdvice {
  ref: string;
  /** Null when there are no recent calls to go by. */
  comparison: { from: IsoDate; until: IsoDate; calls: number; present: PlanOffer; cheaper: PlanOffer[] } | null;
}

function toGross(offer: Offer, today: IsoDate): PlanOffer {
  const { planId, plan, termMonths, packs, lacks } = offer;
  const [fees, calls, switching] = [
    grossOn(today, offer.fees),
    grossOn(today, offer.calls),
    grossOn(today, offer.switching),
  ];
  return { planId, plan, termMonths, packs, lacks, fees, calls, total: fees.plus(calls), switching };
}

/** For a term no longer than the contract's own. An offer that only looks cheap, by pricing fewer calls, is left out. */
export async function findCheaperPlans(db: Db, today: IsoDate, own: OwnContract): Promise<PlanAdvice | null> {
  const history = await findOwnHistory(db, own);
  if (!history || hasEnded(history, today)) return null;
  const advice = await advise(db, history, today, agreementOn(history, today).termMonths);
  if (!advice) return { ref: history.ref, comparison: null };
  const { from, until, calls } = advice;
  const present = toGross(advice.present, today);
  const cheaper = advice.offers
    .filter(({ isBestOfPlan, unpriced }) => isBestOfPlan && unpriced <= advice.present.unpriced)
    .map((offer) => toGross(offer, today))
    .filter(({ total }) => total.lt(present.total))
    .slice(0, OFFERS_SHOWN);
  return { ref: history.ref, comparison: { from, until, calls, present, cheaper } };
}

/** Binds nobody: a change of plan is an annex, which an agent prepares. */
export async function askAboutPlan(
  db: Db,
  context: Context,
  { planId, message, ...own }: OwnContract & { planId: string; message: string | null },
): Promise<void> {
  const today = context.clock.today();
  await requireOwnRunning(db, today, own);
  const offer =
    (await findCheaperPlans(db, today, own))?.comparison?.cheaper.find((each) => each.planId === planId) ??
    refuse('plan-not-offered', {
      en: 'This offer is out of date. Reload the page.',
      pl: 'Ta propozycja jest już nieaktualna. Odśwież stronę.',
    });
  const opening = { en: 'Change of plan', pl: 'Zmiana planu' };
  const subject = inBoth((locale) => {
    const parts = [offer.plan, ...offer.packs].map((name) => name[locale]).join(' + ');
    return `${opening[locale]}: ${parts}, ${termText(offer.termMonths)[locale]}`;
  });
  await fileRequest(db, context, { ...own, kind: 'plan_change', item: planId, subject, message });
}
