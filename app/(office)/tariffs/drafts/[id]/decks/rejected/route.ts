import { downloadCsv } from '@/app/_guard/download';
import { found } from '@/app/_guard/found';
import { guardedRoute } from '@/app/_guard/guarded-route';
import { rejectedFileName, rejectedRowsFile } from '@/lib/files/rejected-rows';
import { storedFile } from '@/lib/files/stored-file';
import { readDeckFor } from '@/lib/tariff-drafts/attach-deck';
import { deckReading } from '../deck-reading';

export const GET = guardedRoute('tariffs.edit', async ({ db, locale, params, request }) => {
  const query = Object.fromEntries(new URL(request.url).searchParams);
  const reading = found(deckReading.safeParse({ ...query, draftId: params.id }).data);
  const file = await storedFile(db, reading.file);
  const { header, rejected } = await readDeckFor(db, reading, file);
  return downloadCsv({
    name: rejectedFileName(file.name, locale),
    content: rejectedRowsFile(header, rejected, locale),
  });
});
