import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import { addDays, formatDate, type IsoDate } from '@/lib/calendar/dates';
import { type Db, inTransaction } from '@/lib/db/client';
import { toDbDate } from '@/lib/db/columns';
import { requireNamedSubscriber } from '@/lib/subscribers/find-subscriber';
import { refuse } from '@/lib/text/refusal';
import { refuseNumbers, requireStock } from './availability';
import { nameNumbers, type NumberBlock, numbersOf } from './number-block';
import { numberSettings } from './number-settings';

export interface Reservation extends NumberBlock {
  /** An id, or a reference as typed. */
  subscriber: number | string;
  /** By default, as many days ahead as the settings say. */
  until?: IsoDate | null;
}

export async function usualReservationEnd(db: Db, today: IsoDate): Promise<IsoDate> {
  return addDays(today, (await numberSettings.get(db)).reservationDays);
}

/** Keeps free numbers for one subscriber, or extends their reservation. It lapses by itself. */
export function reserveNumbers(db: Db, context: Context, reservation: Reservation): Promise<void> {
  return inTransaction(db, async (tx) => {
    const today = context.clock.today();
    const numbers = numbersOf(reservation);
    const { id: subscriberId } = await requireNamedSubscriber(tx, reservation.subscriber);
    const until = reservation.until ?? (await usualReservationEnd(tx, today));
    if (until < today) {
      refuse('reservation-past', { en: 'That day has passed.', pl: 'Ten dzień już minął.' }, 'until');
    }
    const stock = await requireStock(tx, today, numbers);
    refuseNumbers(
      stock.filter(
        (each) => each.state !== 'free' && (each.state !== 'reserved' || each.subscriberId !== subscriberId),
      ),
    );
    await tx.inventoryNumber.updateMany({
      where: { number: { in: numbers } },
      data: { reservedForId: subscriberId, reservedUntil: toDbDate(until) },
    });
    const { en, pl } = nameNumbers(numbers);
    const summary = { en: `Reserved ${en} until ${until}`, pl: `Zarezerwowano ${pl} do ${formatDate(until)}` };
    await recordAudit(tx, context, { action: 'number.reserved', summary, subscriberId, after: { numbers, until } });
  });
}

export function cancelReservation(db: Db, context: Context, block: NumberBlock & { subscriberId: number }) {
  return inTransaction(db, async (tx) => {
    const { subscriberId } = block;
    const numbers = numbersOf(block);
    const { count } = await tx.inventoryNumber.updateMany({
      where: { number: { in: numbers }, reservedForId: subscriberId },
      data: { reservedForId: null, reservedUntil: null },
    });
    if (count === 0) return;
    const { en, pl } = nameNumbers(numbers);
    const summary = { en: `Cancelled the reservation of ${en}`, pl: `Anulowano rezerwację: ${pl}` };
    await recordAudit(tx, context, { action: 'number.unreserved', summary, subscriberId, before: { numbers } });
  });
}
