import type { Db } from '@/lib/db/client';
import type { Text } from '@/lib/text/text';
import type { Context } from './context';
import { recordAudit } from './record-audit';

const VIEWS = {
  list: { en: 'Viewed a list of calls', pl: 'Wyświetlono listę połączeń' },
  call: { en: 'Viewed a single call', pl: 'Wyświetlono szczegóły połączenia' },
  recent: { en: 'Viewed the latest calls', pl: 'Wyświetlono ostatnie połączenia' },
  dearest: { en: 'Viewed the dearest calls of an invoice', pl: 'Wyświetlono najdroższe połączenia z faktury' },
  parked: { en: 'Viewed parked calls', pl: 'Wyświetlono połączenia do wyjaśnienia' },
  import: { en: 'Viewed the rows of an import', pl: 'Wyświetlono wiersze importu' },
  download: { en: 'Downloaded the itemised bill', pl: 'Pobrano wykaz połączeń' },
  mail: { en: 'Downloaded mail with an itemised bill', pl: 'Pobrano przesyłkę z wykazem połączeń' },
  export: { en: 'Downloaded the calls in a data export', pl: 'Pobrano połączenia w eksporcie danych' },
} satisfies Record<string, Text>;

export type CallView = keyof typeof VIEWS;

export const CALLS_VIEWED = 'calls.viewed';

/** Paging, filtering and refreshing within this time are one look. */
const ONE_LOOK_MS = 30 * 60_000;

/**
 * Notes that call details were shown, once for each subscriber whose calls they are. Null stands for calls that are
 * no subscriber's. `scope` says which calls, such as `{ month }`; it must not hold a number that was called.
 */
export async function recordCallView(
  db: Db,
  context: Context,
  whose: number | null | (number | null)[],
  what: CallView,
  scope: Record<string, string | number | undefined> = {},
): Promise<void> {
  const { actor, clock } = context;
  const unrecorded = new Set([whose].flat());
  if (unrecorded.size === 0) return;
  const after = { view: what, ...scope };
  const recorded = await db.$queryRaw<{ subscriberId: number | null }[]>`
    SELECT "subscriberId" FROM "AuditEntry"
    WHERE action = ${CALLS_VIEWED} AND at > ${new Date(clock.now().getTime() - ONE_LOOK_MS)} AND at <= ${clock.now()}
      AND actor = ${actor.name} AND "userId" IS NOT DISTINCT FROM ${actor.userId ?? null}::int
      AND after = ${JSON.stringify(after)}::jsonb`;
  for (const { subscriberId } of recorded) unrecorded.delete(subscriberId);
  await recordAudit(
    db,
    context,
    [...unrecorded].map((id) => ({ action: CALLS_VIEWED, summary: VIEWS[what], subscriberId: id ?? undefined, after })),
  );
}

/** For a page of calls, which may be several subscribers'. */
export function recordCallsShown(
  { db, context }: { db: Db; context: Context },
  calls: { contract: { subscriber: { id: number } } | null }[],
  what: CallView,
): Promise<void> {
  const whose = calls.map(({ contract }) => contract?.subscriber.id ?? null);
  return recordCallView(db, context, whose, what);
}
