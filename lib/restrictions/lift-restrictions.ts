import type { Context } from '@/lib/audit/context';
import { addDays, formatDate, type IsoDate } from '@/lib/calendar/dates';
import {
  type ContractHistory,
  heldOn,
  isInService,
  type Restriction,
  type RestrictionCause,
} from '@/lib/contract-history/history';
import { chargeServiceByRole } from '@/lib/contracts/add-purchase';
import { changeContract, type ContractTarget } from '@/lib/contracts/change-contract';
import { type Db, inTransaction } from '@/lib/db/client';
import { toDbDate } from '@/lib/db/columns';
import { refuse } from '@/lib/text/refusal';
import { inBoth } from '@/lib/text/text';
import { restrictionText, stopsAllCalls } from './restriction-names';

export type Lifting = ({ id: number } | { cause: RestrictionCause }) & {
  /** The first day without them; today, and so at once, unless set. */
  on?: IsoDate;
  chargeReconnection: boolean;
};

/** Those in force on a day, or still to come. */
export function liftableOn({ restrictions }: ContractHistory, on: IsoDate): Restriction[] {
  return restrictions.filter(({ until }) => until === null || until >= on);
}

/** The list's reconnection fee is due only when calls had been stopped and this lets them through again. */
export function liftRestrictions(db: Db, context: Context, target: ContractTarget, lifting: Lifting): Promise<void> {
  const today = context.clock.today();
  const { on = today } = lifting;
  return inTransaction(db, async (tx) => {
    let lifted: Restriction[] = [];
    const after = await changeContract(tx, context, target, async (_, history) => {
      lifted = liftableOn(history, on).filter(({ id, cause }) =>
        'id' in lifting ? id === lifting.id : cause === lifting.cause,
      );
      if (lifted.length === 0) {
        refuse(
          'not-restricted',
          { en: 'There is nothing to lift on that day.', pl: 'Tego dnia nie ma czego znosić.' },
          'on',
        );
      }
      const id = { in: lifted.map((each) => each.id) };
      // One that lasted no whole day stays only in the audit trail.
      await tx.restriction.deleteMany({ where: { id, from: { gte: toDbDate(on) } } });
      await tx.restriction.updateMany({ where: { id }, data: { until: toDbDate(addDays(on, -1)) } });
      const names = inBoth((locale) => lifted.map((each) => restrictionText(each)[locale]).join('; '));
      return {
        since: on,
        action: 'restriction.lifted',
        summary: { en: `Lifted from ${on}: ${names.en}`, pl: `Zniesiono od ${formatDate(on)}: ${names.pl}` },
        before: { restrictions: lifted },
      };
    });
    const wasStopped = lifted.some(
      (each) => stopsAllCalls(each) && each.from <= (on > today ? addDays(on, -1) : today),
    );
    const isReconnected = isInService(after, on) && !heldOn(after.restrictions, on).some(stopsAllCalls);
    if (lifting.chargeReconnection && wasStopped && isReconnected)
      await chargeServiceByRole(tx, context, after.id, 'reconnection');
  });
}
