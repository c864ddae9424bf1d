import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import { recordCallView } from '@/lib/audit/record-call-view';
import type { IsoDate, Month } from '@/lib/calendar/dates';
import { loadUsage } from '@/lib/calls/load-usage';
import { frozenMonths } from '@/lib/calls/frozen-months';
import type { Database } from '@/lib/db/client';
import { eachDocument } from '@/lib/documents/load-documents';
import { pdfFileName } from '@/lib/documents/pdf/file-name';
import { safeEntryName, type ZipEntry, zipStream } from '@/lib/exports/zip-stream';
import { printDocument } from '@/lib/printing/print-document';
import { requireSubscriber } from '@/lib/subscribers/find-subscriber';
import { callsCsv } from './calls-csv';
import { EXPORTED_TABLES } from './exported-tables';
import { exportGuide } from './guide';

/** Prisma gives a date column as midnight UTC. */
function toJsonFile(rows: object[]): string {
  const asDay = (_key: string, value: unknown) =>
    typeof value === 'string' ? value.replace(/^(\d{4}-\d\d-\d\d)T00:00:00\.000Z$/, '$1') : value;
  return `${JSON.stringify(rows, asDay, 2)}\n`;
}

/** One at a time, so that only one file is in memory. */
async function* storedFiles(db: Database, subscriberId: number): AsyncGenerator<ZipEntry> {
  for (const { id } of await db.dunningNotice.findMany({ where: { subscriberId }, select: { id: true } })) {
    const { number, pdf } = await db.dunningNotice.findUniqueOrThrow({ where: { id } });
    yield { name: `notices/${pdfFileName(number)}`, content: pdf };
  }
  for (const { id } of await db.ksefFile.findMany({ where: { document: { subscriberId } }, select: { id: true } })) {
    const { document, version, bytes } = await db.ksefFile.findUniqueOrThrow({
      where: { id },
      include: { document: { select: { number: true } } },
    });
    yield { name: `documents/${safeEntryName(document.number)}.${version}.xml`, content: bytes };
  }
  const withFiles = { subscriberId, attachments: { some: {} } };
  for (const { id: mailId } of await db.mail.findMany({ where: withFiles, select: { id: true } })) {
    for (const { position, name, bytes } of await db.mailAttachment.findMany({ where: { mailId } })) {
      yield { name: `mail/${mailId}-${position}-${safeEntryName(name)}`, content: bytes };
    }
  }
}

async function* entriesOf(db: Database, today: IsoDate, subscriberId: number): AsyncGenerator<ZipEntry> {
  const frozen = await frozenMonths(db);
  const usage = await loadUsage(db, { contract: { subscriberId } });
  const months: Month[] = [...new Set(usage.map(({ month }) => month))];
  const removed = months.filter((month) => frozen.includes(month));
  yield { name: 'README.txt', content: exportGuide(today, removed) };

  for (const [table, read] of Object.entries(EXPORTED_TABLES)) {
    const rows = await read(db, subscriberId);
    if (rows.length > 0) yield { name: `data/${table}.json`, content: toJsonFile(rows) };
  }
  const contracts = await db.contract.findMany({ where: { subscriberId }, orderBy: { id: 'asc' } });
  for (const month of months.filter((each) => !removed.includes(each))) {
    yield { name: `calls/${month}.csv`, content: callsCsv(db, contracts, month) };
  }
  for await (const document of eachDocument(db, { subscriberId })) {
    yield { name: `documents/${pdfFileName(document.number)}`, content: await printDocument(db, document) };
  }
  yield* storedFiles(db, subscriberId);
}

/** All that is held about a subscriber, as a ZIP that is made as it is read. */
export async function exportSubscriber(
  db: Database,
  context: Context,
  idOrRef: number | string,
): Promise<{ name: string; bytes: AsyncGenerator<Uint8Array> }> {
  const { id: subscriberId, ref } = await requireSubscriber(db, idOrRef);
  const today = context.clock.today();
  const summary = { en: "Exported the subscriber's data", pl: 'Wyeksportowano dane abonenta' };
  await recordAudit(db, context, { action: 'privacy.exported', summary, subscriberId });
  await recordCallView(db, context, subscriberId, 'export');
  return { name: `dane-${safeEntryName(ref)}-${today}.zip`, bytes: zipStream(entriesOf(db, today, subscriberId)) };
}
