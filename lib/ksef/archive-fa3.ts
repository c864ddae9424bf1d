import { Zip, ZipDeflate } from 'fflate';
import type { IsoDate, Month } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import { eachDocument } from '@/lib/documents/load-documents';
import { failureText } from '@/lib/work/failure-text';
import { exportFa3 } from './export-fa3';
import { inKsefView, type KsefView } from './overview';
import { selected } from './selection';

/** A ZIP of a month's FA(3) files. Documents that can have none yet are named, with the reason, in a text file. */
export async function archiveFa3(
  db: Db,
  today: IsoDate,
  month: Month,
  view?: KsefView,
  onProgress: (percent: number) => void = () => {},
): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  function add(name: string, bytes: Uint8Array): void {
    const entry = new ZipDeflate(name);
    zip.add(entry);
    entry.push(bytes, true);
  }

  const wanted = [selected({ month }), view ? await inKsefView(db, today, view) : {}];
  const where = { kind: { not: 'debit_note' as const }, AND: wanted };
  const count = await db.document.count({ where });
  const omissions: string[] = [];
  let done = 0;
  for await (const file of exportFa3(db, eachDocument(db, where))) {
    onProgress((99 * done++) / count);
    if ('refusal' in file) omissions.push(`${failureText(file.refusal).pl}\r\n`);
    else add(file.name, file.bytes);
  }
  if (omissions.length > 0) add('POMINIETE.txt', Buffer.from(omissions.join('')));
  zip.end();
  return Buffer.concat(chunks);
}
