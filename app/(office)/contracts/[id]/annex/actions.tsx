'use server';

import { redirect } from 'next/navigation';
import { z } from 'zod';
import { guardedAction } from '@/app/_guard/guarded-action';
import * as input from '@/app/_guard/inputs';
import { Figures } from '@/app/_ui/facts';
import { Notice } from '@/app/_ui/status';
import { signAnnex } from '@/lib/signing/sign-annex';
import { contractTarget } from '../../contract-target';
import { draftSummaryLink } from '../../draft-summary-link';
import * as fields from '../../inputs';
import { quoteFacts } from '../../quote';
import { showCost } from '../../show-cost';

const schema = contractTarget
  .extend({
    ...fields.planFields,
    term: z.union([z.literal('keep'), fields.term]).default(null),
    from: input.date,
    feeServiceId: input.optional(input.text()),
  })
  .transform(({ plan, term, ...rest }) => ({ ...rest, planId: plan, termMonths: term }));

export const previewAnnex = guardedAction(
  'contracts.edit',
  schema,
  (request, visit) =>
    showCost(
      visit,
      request,
      (tx) => signAnnex(tx, visit.context, request, request),
      async ({ summary, notes }) => (
        <>
          <Figures figures={quoteFacts(visit.t, summary.quote)} />
          {notes.map((note, index) => (
            <Notice key={index} tone="warning">
              {note[visit.locale]}
            </Notice>
          ))}
          {await draftSummaryLink(summary, visit.t)}
        </>
      ),
    ),
  { revalidate: false },
);

export const annex = guardedAction('contracts.edit', schema, async (request, { db, context }) => {
  await signAnnex(db, context, request, request);
  redirect(`/contracts/${request.contractId}`);
});
