import { PDFDocument } from 'pdf-lib';
import type { Clock } from '@/lib/calendar/clock';
import { type Database, inTransaction, type Transaction } from '@/lib/db/client';
import { toJson } from '@/lib/db/columns';
import type { Mail, Printout } from '@/lib/db/generated/client';
import { appendBytes, createStoredFile } from '@/lib/files/stored-file';
import { enqueue } from '@/lib/jobs/enqueue';
import { log } from '@/lib/log/log';
import { isRefusal } from '@/lib/text/refusal';
import { failedWith, failureText } from '@/lib/work/failure-text';
import { throttledProgress } from '@/lib/work/progress';
import { awaitingKsef } from './ksef-hold';
import { appendLetter, type PrintedLetter, printLetter } from './print-letter';

/** A letter that cannot go leaves the printout with the reason, and stops no other. */
async function tryToPrint(db: Database, clock: Clock, mail: Mail): Promise<PrintedLetter | undefined> {
  const where = { id: mail.id, status: 'waiting' } as const;
  if ((await awaitingKsef(db, [mail.documentId])).size > 0) {
    await db.mail.updateMany({ where, data: { status: 'held', printoutId: null } });
    await enqueue(db, 'send-mail', {});
    return undefined;
  }
  try {
    const letter = await printLetter(db, clock.today(), mail);
    await db.mail.updateMany({ where, data: { to: letter.address } });
    return letter;
  } catch (error) {
    if (!isRefusal(error)) log.error({ err: error, mailId: mail.id }, 'A letter could not be printed');
    const failure = toJson(failureText(error));
    await db.mail.updateMany({ where, data: { status: 'failed', failure, printoutId: null } });
    return undefined;
  }
}

async function pileUp(db: Database, clock: Clock, { id, twoSided }: Printout): Promise<PDFDocument> {
  const showProgress = throttledProgress((progress) =>
    db.printout.updateMany({ where: { id, status: 'running' }, data: { progress } }),
  );
  const letters = await db.mail.findMany({
    where: { printoutId: id, status: 'waiting' },
    orderBy: [{ subscriberId: 'asc' }, { id: 'asc' }],
  });
  const pile = await PDFDocument.create();
  for (const [index, mail] of letters.entries()) {
    const letter = await tryToPrint(db, clock, mail);
    if (letter) await appendLetter(pile, letter, twoSided);
    showProgress((95 * (index + 1)) / letters.length);
  }
  return pile;
}

async function store(tx: Transaction, name: string, bytes: Uint8Array): Promise<string> {
  const fileId = await createStoredFile(tx, name);
  await appendBytes(tx, fileId, bytes);
  return fileId;
}

/** The job. After a crash it starts again from the first letter. */
export async function makePrintout(db: Database, clock: Clock, id: number): Promise<void> {
  const printout = await db.printout.findUnique({ where: { id } });
  if (!printout || printout.status === 'done') return;
  await db.printout.update({ where: { id }, data: { status: 'running' } });
  try {
    const pile = await pileUp(db, clock, printout);
    const pages = pile.getPageCount();
    const bytes = pages > 0 ? await pile.save() : null;
    await inTransaction(db, async (tx) => {
      const fileId = bytes && (await store(tx, `listy-${clock.today()}-${id}.pdf`, bytes));
      await tx.printout.update({ where: { id }, data: { status: 'done', progress: 100, pages, fileId } });
    });
  } catch (error) {
    log.error({ err: error, printoutId: id }, 'A printout failed');
    await inTransaction(db, async (tx) => {
      await tx.mail.updateMany({ where: { printoutId: id }, data: { printoutId: null } });
      await tx.printout.update({ where: { id }, data: failedWith(error) });
    });
  }
}
