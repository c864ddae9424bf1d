import type { Month } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import { BYTE_ORDER_MARK, csvLine } from '@/lib/files/write-csv';
import { fromGrosze, toAmount } from '@/lib/money/money';

const BATCH = 5_000;
// prettier-ignore
const HEADER = [
  'contract', 'id', 'start', 'from', 'to', 'service', 'quantity', 'sender', 'network', 'clir',
  'status', 'category', 'charge', 'basis', 'barred_by', 'decision',
];

/** Every record of a month, also the unanswered and free ones that an itemised bill leaves out. */
export async function* callsCsv(
  db: Db,
  contracts: { id: number; ref: string }[],
  month: Month,
): AsyncGenerator<string> {
  yield BYTE_ORDER_MARK + csvLine(HEADER);
  for (const { id: contractId, ref } of contracts) {
    let last: { answeredAt: Date; id: string } | undefined;
    do {
      const following = last && {
        answeredAt: { gte: last.answeredAt },
        OR: [{ answeredAt: { gt: last.answeredAt } }, { id: { gt: last.id } }],
      };
      const calls = await db.call.findMany({
        where: { contractId, month, ...following },
        orderBy: [{ answeredAt: 'asc' }, { id: 'asc' }],
        take: BATCH,
      });
      const lines = calls.map((call) =>
        csvLine([
          ...[ref, call.sourceId, call.answeredAt.toISOString(), call.fromNumber, call.toNumber, call.service],
          ...[call.quantity, call.sender, call.network, String(call.clir), call.status, call.category],
          ...[
            call.charge === null ? null : toAmount(fromGrosze(call.charge)),
            call.basis,
            call.barredBy,
            call.decision,
          ],
        ]),
      );
      yield lines.join('');
      last = calls[BATCH - 1];
    } while (last);
  }
}
