import { downloadCsv } from '@/app/_guard/download';
import { found, pathPart } from '@/app/_guard/found';
import { guardedRoute } from '@/app/_guard/guarded-route';
import * as input from '@/app/_guard/inputs';
import { rejectedNumbersFile } from '@/lib/numbers/import-uploaded-numbers';

export const GET = guardedRoute('numbers.manage', async ({ db, locale, params }) =>
  downloadCsv(found(await rejectedNumbersFile(db, pathPart(input.storedFileId, params.file), locale))),
);
