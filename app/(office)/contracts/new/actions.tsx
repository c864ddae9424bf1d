'use server';

import { redirect } from 'next/navigation';
import { guardedAction } from '@/app/_guard/guarded-action';
import { Facts, Figures } from '@/app/_ui/facts';
import { Notice } from '@/app/_ui/status';
import { rehearse } from '@/lib/db/client';
import { signContract } from '@/lib/signing/sign-contract';
import { draftSummaryLink } from '../draft-summary-link';
import { QuoteDetails, quoteFacts } from '../quote';
import { newContractSchema } from './order-schema';

export const quoteContract = guardedAction(
  'contracts.edit',
  newContractSchema,
  async (order, { db, context, t }) => {
    // A long term is quoted before anyone has accepted it.
    const unaccepted = { ...order, longTermAcceptedBy: context.actor.name };
    const { summary } = await rehearse(db, (tx) => signContract(tx, context, unaccepted));
    return (
      <>
        <Figures figures={quoteFacts(t, summary.quote)} />
        <QuoteDetails quote={summary.quote} />
      </>
    );
  },
  { revalidate: false },
);

export const previewContract = guardedAction(
  'contracts.edit',
  newContractSchema,
  async (order, { db, context, t }) => {
    const { history, summary } = await rehearse(db, (tx) => signContract(tx, context, order));
    return {
      content: (
        <>
          <Facts facts={quoteFacts(t, summary.quote)} />
          {history.numbers.length === 0 && <Notice tone="warning">{t('signing.numbers.none')}</Notice>}
          {await draftSummaryLink(summary, t)}
        </>
      ),
    };
  },
  { revalidate: false },
);

export const sign = guardedAction('contracts.edit', newContractSchema, async (order, { db, context }) => {
  const { history } = await signContract(db, context, order);
  redirect(`/contracts/${history.id}`);
});
