import { warsawDate, warsawTime } from '@/lib/calendar/zone';
import type { Db } from '@/lib/db/client';
import { BYTE_ORDER_MARK, csvLine, semicolonLine } from '@/lib/files/write-csv';
import type { Locale } from '@/lib/text/text';
import type { Context } from './context';
import { kindName } from './kinds';
import { auditBatches, type AuditFilters, type ListedEntry } from './list-audit';
import { recordAudit } from './record-audit';

const HEADER = {
  en: ['entry', 'time', 'who', 'kind', 'subscriber', 'name', 'contract', 'what', 'field', 'before', 'after'],
  pl: ['wpis', 'czas', 'kto', 'rodzaj', 'abonent', 'nazwa', 'umowa', 'zdarzenie', 'pole', 'było', 'jest'],
};

function rowsOf({ id, at, actor, kind, subscriber, contract, summary, changes }: ListedEntry, locale: Locale) {
  const time = `${warsawDate(at.getTime())} ${warsawTime(at.getTime())}`;
  const about = [subscriber?.ref ?? null, subscriber?.name ?? null, contract?.ref ?? null];
  const entry = [id, time, actor, kindName(kind)[locale], ...about, summary[locale]];
  const fields = changes.map(({ field, before, after }) =>
    [field, before, after].map((text) => text?.[locale] ?? null),
  );
  return (fields.length > 0 ? fields : [[null, null, null]]).map((field) => [...entry, ...field]);
}

async function* csvOf(db: Db, filters: AuditFilters, locale: Locale): AsyncGenerator<Uint8Array> {
  const line = locale === 'pl' ? semicolonLine : csvLine;
  yield Buffer.from(BYTE_ORDER_MARK + line(HEADER[locale]));
  for await (const batch of auditBatches(db, filters)) {
    yield Buffer.from(batch.flatMap((entry) => rowsOf(entry, locale).map(line)).join(''));
  }
}

/** CSV with a row for each changed field, made as it is read. The export is itself an event of the trail. */
export async function exportAudit(
  db: Db,
  context: Context,
  filters: AuditFilters,
  locale: Locale,
): Promise<AsyncGenerator<Uint8Array>> {
  const summary = { en: 'Exported the audit trail', pl: 'Wyeksportowano dziennik zdarzeń' };
  const { from, until, subscriberId } = filters;
  await recordAudit(db, context, { action: 'privacy.trail-exported', summary, subscriberId, after: { from, until } });
  return csvOf(db, filters, locale);
}
