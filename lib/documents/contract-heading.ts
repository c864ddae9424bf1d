import { earlier, type IsoDate, later } from '@/lib/calendar/dates';
import { agreementOn, type ContractHistory, heldOn } from '@/lib/contract-history/history';
import { planOf } from '@/lib/tariffs/find-in-tariff';
import type { DocumentContent } from './document';

/** The contract as a document names it, as it stands today or on its last day. */
export function contractHeading(history: ContractHistory, today: IsoDate): DocumentContent['contracts'][number] {
  const day = later(history.start, earlier(today, history.end));
  const { tariff, planId } = agreementOn(history, day);
  const numbers = heldOn(history.numbers, day).map(({ number }) => number);
  return { id: history.id, ref: history.ref, plan: planOf(tariff, planId).name.pl, numbers };
}
