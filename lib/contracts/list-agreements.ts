import { addDays, type IsoDate, type Period } from '@/lib/calendar/dates';
import { type ContractHistory, termEndOf } from '@/lib/contract-history/history';
import type { Db } from '@/lib/db/client';
import { fromDbDate } from '@/lib/db/columns';
import { type Money, money } from '@/lib/money/money';
import { planOf } from '@/lib/tariffs/find-in-tariff';
import type { Text } from '@/lib/text/text';

export interface ListedAgreement {
  id: number;
  /** From 1; 0 is the contract itself. */
  annex: number;
  signedOn: IsoDate;
  /** Null when a later annex of the same first day replaced it. */
  inForce: Period | null;
  plan: Text;
  termMonths: number | null;
  termEnd: IsoDate | null;
  /** Null on an imported one. */
  signing: { enteredBy: string; longTermAcceptedBy: string | null; overdue: Money } | null;
}

export async function listAgreements(db: Db, { agreements, end }: ContractHistory): Promise<ListedAgreement[]> {
  const signings = await db.signing.findMany({
    where: { agreementId: { in: agreements.map(({ id }) => id) } },
    omit: { summary: true },
  });
  return agreements.map((agreement, annex) => {
    const { id, from, tariff, planId, termMonths } = agreement;
    const signing = signings.find(({ agreementId }) => agreementId === id);
    const next = agreements[annex + 1];
    const until = next ? addDays(next.from, -1) : end;
    return {
      id,
      annex,
      signedOn: signing ? fromDbDate(signing.on) : agreement.signed,
      inForce: until !== null && until < from ? null : { from, until },
      plan: planOf(tariff, planId).name,
      termMonths,
      termEnd: termEndOf(agreement),
      signing: signing ? { ...signing, overdue: money(signing.overdue) } : null,
    };
  });
}
