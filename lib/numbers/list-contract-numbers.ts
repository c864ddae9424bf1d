import type { IsoDate } from '@/lib/calendar/dates';
import type { ContractHistory, NumberHolding } from '@/lib/contract-history/history';
import type { Db } from '@/lib/db/client';
import { fromDbDate } from '@/lib/db/columns';
import type { NumberPort } from '@/lib/db/generated/client';
import { canCancelPorting } from './cancel-porting';
import { inRuns, type Run } from './number-block';
import { portingRightEnd } from './porting-rules';

interface HeldNumber extends NumberHolding {
  /** The latest porting that concerns this holding. */
  port: (Pick<NumberPort, 'direction' | 'operator'> & { portOn: IsoDate; canCancel: boolean }) | null;
  isOver: boolean;
  canPortOut: boolean;
}

export type HeldNumbers = Run<HeldNumber>;

/** Those still held first. */
export async function listContractNumbers(db: Db, today: IsoDate, history: ContractHistory): Promise<HeldNumbers[]> {
  const ports = await db.numberPort.findMany({ where: { contractId: history.id }, orderBy: { id: 'asc' } });
  const held = history.numbers.map((holding): HeldNumber => {
    const { number, from, until } = holding;
    const next = history.numbers.find((other) => other.number === number && other.from > from);
    const port = ports
      .filter((each) => each.number === number)
      .map(({ direction, operator, portOn }) => ({ direction, operator, portOn: fromDbDate(portOn) }))
      .findLast(({ direction, portOn }) =>
        direction === 'in' ? portOn === from : portOn > from && (!next || portOn <= next.from),
      );
    return {
      ...holding,
      port: port ? { ...port, canCancel: !next && canCancelPorting(port.portOn, today) } : null,
      isOver: until !== null && until < today,
      canPortOut: !next && port?.direction !== 'out' && (until === null || today <= portingRightEnd(until)),
    };
  });
  const alike = (each: HeldNumber) => [each.class, each.from, each.until, each.quotedMonthly, each.port];
  return inRuns(held, alike).sort((a, b) => Number(a.isOver) - Number(b.isOver));
}
