import type { Context } from '@/lib/audit/context';
import type { AuditEvent } from '@/lib/audit/record-audit';
import { formatDate, type IsoDate, overlap } from '@/lib/calendar/dates';
import {
  agreementOn,
  type ContractHistory,
  type Restriction,
  type RestrictionCause,
  type RestrictionKind,
} from '@/lib/contract-history/history';
import { changeContract, type ContractTarget } from '@/lib/contracts/change-contract';
import { requireInService } from '@/lib/contracts/check-input';
import type { Db } from '@/lib/db/client';
import { toDbPeriod } from '@/lib/db/columns';
import { refuse } from '@/lib/text/refusal';
import { restrictionText } from './restriction-names';

export interface NewRestriction {
  kind: RestrictionKind;
  cause: RestrictionCause;
  /** Today, and then at once, unless set. */
  from?: IsoDate;
  /** For what lapses by itself, as a month's threshold does. */
  until?: IsoDate | null;
  note?: string | null;
  destinations?: string[];
}

/** What an agent can set on a contract. */
export function kindsOnRequest(history: ContractHistory, date: IsoDate): RestrictionKind[] {
  const kinds: RestrictionKind[] = ['suspended_by_wish', 'outgoing_blocked', 'premium_barred'];
  return agreementOn(history, date).tariff.rules.calls.barredByDefault.length > 0
    ? [...kinds, 'default_bar_lifted']
    : kinds;
}

export function imposedEvent(after: NewRestriction & { from: IsoDate }): AuditEvent {
  const { en, pl } = restrictionText(after);
  const summary = { en: `${en}, from ${after.from}`, pl: `${pl} od ${formatDate(after.from)}` };
  return { action: 'restriction.imposed', summary, after };
}

/** Only a suspension at the subscriber's wish changes the fee, and only where the list has a fee for it. */
export function imposeRestriction(
  db: Db,
  context: Context,
  target: ContractTarget,
  restriction: NewRestriction,
): Promise<ContractHistory> {
  return changeContract(db, context, target, async (tx, history) => {
    const today = context.clock.today();
    const { kind, cause, from = today, until = null, note = null, destinations } = restriction;
    const { en, pl } = restrictionText(restriction);
    requireInService(history, from, 'from');
    const isSame = (other: Restriction) =>
      other.kind === kind &&
      other.cause === cause &&
      (destinations ?? []).every((each) => other.destinations.includes(each));
    if (history.restrictions.some((other) => isSame(other) && overlap(other, { from, until }))) {
      refuse(
        'restricted-already',
        { en: `Already in place on those days: ${en}.`, pl: `W tym okresie już obowiązuje: ${pl}.` },
        destinations ? 'numbers' : 'kind',
      );
    }
    const imposedAt = from === today ? context.clock.now() : null;
    await tx.restriction.create({
      data: { contractId: history.id, kind, cause, note, destinations, imposedAt, ...toDbPeriod({ from, until }) },
    });
    return { since: from, ...imposedEvent({ kind, cause, from, until, note, destinations }) };
  });
}
