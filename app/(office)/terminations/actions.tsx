'use server';

import { z } from 'zod';
import { guardedAction } from '@/app/_guard/guarded-action';
import * as input from '@/app/_guard/inputs';
import { amountFacts } from '@/app/_ui/amounts';
import { Figures } from '@/app/_ui/facts';
import { Notice } from '@/app/_ui/status';
import { issueTerminationCharge } from '@/lib/billing/one-off/issue-termination-charge';
import { formatDate } from '@/lib/calendar/dates';
import { rehearse } from '@/lib/db/client';
import { terminationDocument, terminationDocumentSchema } from '@/lib/termination/charge-document';
import { requireOpenTermination } from '@/lib/termination/find-terminations';
import { terminateContract } from '@/lib/termination/give-notice';
import { waiveCharge } from '@/lib/termination/waive-charge';
import { withdrawNotice } from '@/lib/termination/withdraw-notice';
import { contractTarget } from '../contracts/contract-target';
import { showCost } from '../contracts/show-cost';
import { Working } from './charge';
import { TerminationFacts } from './termination-facts';

const contract = z.object({ contractId: input.id });
const waiverAmount = input.optional(input.amount);

const notice = contractTarget
  .extend({
    by: z.enum(['subscriber', 'operator']),
    noticeOn: input.date,
    lastDay: input.date,
    agreed: input.checkbox,
    reason: input.optional(input.text(500)),
    waiverReason: input.optional(input.text(500)),
    waiverAmount,
  })
  .transform(({ waiverReason: reason, waiverAmount: amount, ...rest }) => ({
    ...rest,
    waiver: reason || amount ? { reason, amount } : null,
  }));

export const previewNotice = guardedAction(
  'contracts.edit',
  notice,
  (given, visit) =>
    showCost(
      visit,
      given,
      async (tx) => {
        await terminateContract(tx, visit.context, given, given);
        return requireOpenTermination(tx, given.contractId);
      },
      (termination) => (
        <>
          <Notice tone="warning">
            {visit.t('termination.effects', { date: formatDate(given.lastDay, visit.locale) })}
          </Notice>
          <TerminationFacts termination={termination} />
          <Working lines={termination.working} />
        </>
      ),
    ),
  { revalidate: false },
);

export const giveNotice = guardedAction('contracts.edit', notice, async (given, { db, context }) => {
  await terminateContract(db, context, given, given);
});

export const previewWithdrawal = guardedAction(
  'contracts.edit',
  contractTarget,
  (given, visit) => showCost(visit, given, (tx) => withdrawNotice(tx, visit.context, given)),
  { revalidate: false },
);

export const withdraw = guardedAction('contracts.edit', contractTarget, async (given, { db, context }) => {
  await withdrawNotice(db, context, given);
});

export const waive = guardedAction(
  'charges.waive',
  contract.extend({ waiverReason: input.text(500), waiverAmount }),
  ({ contractId, waiverReason: reason, waiverAmount: amount }, { db, context }) =>
    waiveCharge(db, context, contractId, { reason, amount }),
);

export const previewCharge = guardedAction(
  'documents.issue',
  contract,
  async ({ contractId }, { db, context, t }) => {
    const document = await rehearse(db, (tx) => issueTerminationCharge(tx, context, contractId));
    return {
      content: (
        <Figures figures={[[t('invoices.kind'), t(`invoices.kinds.${document.kind}`)], ...amountFacts(t, document)]} />
      ),
    };
  },
  { revalidate: false },
);

export const issueCharge = guardedAction('documents.issue', contract, async ({ contractId }, { db, context }) => {
  await issueTerminationCharge(db, context, contractId);
});

export const saveDocumentKind = guardedAction('settings.edit', terminationDocumentSchema, (choice, { db, context }) =>
  terminationDocument.set(db, context, choice),
);
