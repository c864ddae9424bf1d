import { type IsoDate, later, type Period } from '@/lib/calendar/dates';
import {
  agreementOn,
  type ContractHistory,
  heldOn,
  nearestDayInService,
  termEndOf,
} from '@/lib/contract-history/history';
import { loadHistories } from '@/lib/contract-history/load-histories';
import type { Db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import { addonOf, planOf } from '@/lib/tariffs/find-in-tariff';
import type { Text } from '@/lib/text/text';

/** A contract as it stands today; or on its first or last day, if it has not started or has ended. */
export interface ContractOverview {
  id: number;
  ref: string;
  subscriberId: number;
  state: 'upcoming' | 'active' | 'ended';
  service: Period;
  signed: IsoDate;
  tariff: Text;
  plan: Text;
  access: Text | null;
  /** Null when it was signed for an indefinite time. */
  term: { months: number; end: IsoDate; isOver: boolean } | null;
  guaranteedUntil: IsoDate | null;
  numbers: string[];
  /** `startsOn` is set on one that is ordered and does not run yet. */
  addons: { name: Text; quantity: number; startsOn: IsoDate | null }[];
}

function stateOn({ start, end }: ContractHistory, today: IsoDate): ContractOverview['state'] {
  if (today < start) return 'upcoming';
  return end !== null && end < today ? 'ended' : 'active';
}

export function toOverview(history: ContractHistory, today: IsoDate): ContractOverview {
  const { id, ref, subscriberId, start, end } = history;
  const day = nearestDayInService(history, today);
  const agreement = agreementOn(history, day);
  const { tariff, termMonths, signed } = agreement;
  const termEnd = termEndOf(agreement);
  return {
    id,
    ref,
    subscriberId,
    state: stateOn(history, today),
    service: { from: start, until: end },
    signed,
    tariff: tariff.name,
    plan: planOf(tariff, agreement.planId).name,
    access: tariff.access.find((access) => access.id === agreement.access)?.name ?? null,
    term: termMonths && termEnd ? { months: termMonths, end: termEnd, isOver: termEnd < day } : null,
    guaranteedUntil: heldOn(history.guarantees, day)[0]?.until ?? null,
    numbers: heldOn(history.numbers, day).map(({ number }) => number),
    addons: history.addons
      .filter(({ until }) => until === null || day <= until)
      .map(({ addonId, quantity, from }) => ({
        name: addonOf(agreementOn(history, later(day, from)).tariff, addonId).name,
        quantity,
        startsOn: from > day ? from : null,
      })),
  };
}

export async function findContracts(
  db: Db,
  today: IsoDate,
  where: Prisma.ContractWhereInput,
): Promise<ContractOverview[]> {
  return (await loadHistories(db, where)).map((history) => toOverview(history, today));
}
