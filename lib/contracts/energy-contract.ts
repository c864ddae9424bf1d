import type { Context } from '@/lib/audit/context';
import {
  addDays,
  addMonths,
  earlier,
  formatDate,
  type IsoDate,
  later,
  overlap,
  type Period,
} from '@/lib/calendar/dates';
import { type Agreement, type ContractHistory, termEndOf } from '@/lib/contract-history/history';
import type { Db } from '@/lib/db/client';
import { fromDbDate, toDbDate } from '@/lib/db/columns';
import { formatMoney } from '@/lib/money/money';
import { type Problem, Refusal, refuse } from '@/lib/text/refusal';
import { changeContract, type ContractTarget } from './change-contract';
import { entryOf } from './check-input';
import { overdueOn } from './overdue-on';
import { periodText } from './wording';

export interface EnergyContract {
  reference: string;
  /** The first day of its price guarantee, whose length the price list fixes. */
  guaranteedFrom: IsoDate;
}

export interface Guarantee {
  id: number;
  from: IsoDate;
  until: IsoDate;
  reference: string | null;
  endedEarly: boolean;
}

export async function listGuarantees(db: Db, contractId: number): Promise<Guarantee[]> {
  const rows = await db.priceGuarantee.findMany({ where: { contractId }, orderBy: { from: 'asc' } });
  return rows.map((row) => ({ ...row, from: fromDbDate(row.from), until: fromDbDate(row.until) }));
}

/** Agreements whose fixed term, on a list with a package, runs on some of these days. */
function termsWithin({ agreements, end }: ContractHistory, days: Period): Agreement[] {
  return agreements.filter((agreement, index) => {
    const [termEnd, next] = [termEndOf(agreement), agreements[index + 1]];
    if (termEnd === null || !agreement.tariff.package) return false;
    const until = earlier(earlier(termEnd, end), next ? addDays(next.from, -1) : null);
    return agreement.from <= until && overlap({ from: agreement.from, until }, days);
  });
}

/** Why a term signed with arrears cannot have the package's prices; null if it can. */
export async function arrearsBarring(
  db: Db,
  context: Context,
  subscriberId: number,
  { tariff, signed }: Pick<Agreement, 'tariff' | 'signed'>,
): Promise<Problem | null> {
  if (!tariff.package?.requiresNoArrears) return null;
  // A file may date a signing ahead, and what falls due until then can still be paid in time.
  const day = earlier(signed, context.clock.today());
  const overdue = await overdueOn(db, context, subscriberId, day);
  if (overdue.isZero()) return null;
  const { name } = tariff.package;
  const text = {
    en: `${name} is only for subscribers with no arrears at signing; on ${day} this one had ${formatMoney(overdue, 'en')} overdue.`,
    pl: `Pakiet ${name} wymaga braku zaległości w dniu zawarcia umowy, a ${formatDate(day)} abonent zalegał z kwotą ${formatMoney(overdue)}.`,
  };
  return { code: 'arrears-at-signing', text };
}

/** The days of package prices: the guarantee's, less any term that was signed with arrears and all before it. */
async function guaranteedDays(db: Db, context: Context, history: ContractHistory, from: IsoDate) {
  const offer = history.agreements.findLast(({ tariff }) => tariff.package)?.tariff.package;
  if (!offer) {
    refuse('package-not-offered', {
      en: "This contract's price list has no package with energy.",
      pl: 'Cennik tej umowy nie ma pakietu z energią.',
    });
  }
  const days = { from, until: addDays(addMonths(from, offer.guaranteeMonths), -1) };
  const terms = termsWithin(history, days);
  if (terms.length === 0) {
    const text = {
      en: `${offer.name} needs a fixed term that runs during the price guarantee (${periodText(days).en}).`,
      pl: `Pakiet ${offer.name} wymaga umowy na czas określony, trwającej w okresie gwarancji ceny (${periodText(days).pl}).`,
    };
    refuse('package-needs-term', text, 'guaranteedFrom');
  }
  for (const [index, term] of terms.entries()) {
    const problem = await arrearsBarring(db, context, history.subscriberId, term);
    if (!problem) continue;
    const next = terms[index + 1];
    if (!next) throw new Refusal([problem]);
    days.from = next.from;
  }
  return days;
}

export function recordEnergyContract(
  db: Db,
  context: Context,
  target: ContractTarget,
  { reference, guaranteedFrom }: EnergyContract,
): Promise<ContractHistory> {
  return changeContract(db, context, target, async (tx, history) => {
    const days = await guaranteedDays(tx, context, history, guaranteedFrom);
    const other = history.guarantees.find((guarantee) => overlap(guarantee, days));
    if (other) {
      const text = {
        en: `Another energy contract is recorded ${periodText(other).en}. End it first.`,
        pl: `Zapisano już inną umowę na energię ${periodText(other).pl}. Najpierw ją zakończ.`,
      };
      refuse('guarantee-overlaps', text, 'guaranteedFrom');
    }
    await tx.priceGuarantee.create({
      data: { contractId: history.id, reference, from: toDbDate(days.from), until: toDbDate(days.until) },
    });
    return {
      action: 'contract.energy-recorded',
      summary: {
        en: `Energy contract ${reference}, with its price guaranteed ${periodText(days).en}`,
        pl: `Umowa na energię ${reference} z gwarancją ceny ${periodText(days).pl}`,
      },
      after: { reference, guaranteedFrom, ...days },
      since: later(days.from, history.start),
    };
  });
}

/** Fees and the termination rate are those outside the package from `on`. An end before it began removes the record. */
export function endEnergyContract(
  db: Db,
  context: Context,
  target: ContractTarget,
  { guaranteeId, on }: { guaranteeId: number; on: IsoDate },
): Promise<ContractHistory> {
  return changeContract(db, context, target, async (tx, history) => {
    const guarantee = entryOf(await listGuarantees(tx, history.id), guaranteeId);
    if (on > guarantee.until) {
      const text = {
        en: `The price guarantee ends on ${guarantee.until} already.`,
        pl: `Gwarancja ceny i tak kończy się ${formatDate(guarantee.until)}.`,
      };
      refuse('ended-already', text, 'on');
    }
    const where = { id: guarantee.id };
    if (on <= guarantee.from) await tx.priceGuarantee.delete({ where });
    else await tx.priceGuarantee.update({ where, data: { until: toDbDate(addDays(on, -1)), endedEarly: true } });
    return {
      action: 'contract.energy-ended',
      summary: {
        en: `The energy contract has ended: prices outside the package from ${on}`,
        pl: `Rozwiązano umowę na energię: ceny poza pakietem od ${formatDate(on)}`,
      },
      before: guarantee,
      after: { on },
      since: on,
    };
  });
}
