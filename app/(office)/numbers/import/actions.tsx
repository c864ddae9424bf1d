'use server';

import { z } from 'zod';
import { guardedAction } from '@/app/_guard/guarded-action';
import * as input from '@/app/_guard/inputs';
import { Figures } from '@/app/_ui/facts';
import { RejectedRows } from '@/app/_ui/rejected-rows';
import { Count } from '@/app/_ui/values';
import { Warnings } from '@/app/_ui/warnings';
import { importUploadedNumbers, previewUploadedNumbers } from '@/lib/numbers/import-uploaded-numbers';

const upload = z.object({ file: input.storedFileId });

export const checkNumbersFile = guardedAction(
  'numbers.manage',
  upload,
  async ({ file }, { db, context, t }) => {
    const { rejected, warnings, ...report } = await previewUploadedNumbers(db, context, file);
    const counts = { ...report, rejected: rejected.length };
    const names = ['imported', 'duplicates', 'reclassified', 'rejected'] as const;
    const content = (
      <>
        <Figures
          figures={names.map((name) => [t(`numbers.import.${name}`), <Count key={name} value={counts[name]} />])}
        />
        <Warnings warnings={warnings} />
        <RejectedRows rows={rejected} href={`/numbers/import/${file}`} />
      </>
    );
    return { content, confirmable: report.imported + report.reclassified > 0 };
  },
  { revalidate: false },
);

export const importNumbersFile = guardedAction('numbers.manage', upload, ({ file }, { db, context }) =>
  importUploadedNumbers(db, context, file),
);
