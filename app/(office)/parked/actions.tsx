'use server';

import { redirect } from 'next/navigation';
import { z } from 'zod';
import { guardedAction } from '@/app/_guard/guarded-action';
import * as input from '@/app/_guard/inputs';
import { Figures } from '@/app/_ui/facts';
import { Notice } from '@/app/_ui/status';
import { Price } from '@/app/_ui/values';
import { claimNumber, previewClaim } from '@/lib/billing/rerating/claim-number';
import { proposeRate } from '@/lib/billing/rerating/propose-rate';
import { CHARGED_BY, priceByHand } from '@/lib/calls/parked/price-by-hand';
import { reopenCalls } from '@/lib/calls/parked/reopen-calls';
import { upholdCalls } from '@/lib/calls/parked/uphold-calls';
import { writeOffCalls } from '@/lib/calls/parked/write-off-calls';
import { BAR_NAMES, type Bar } from '@/lib/contract-history/barring';
import { rehearse } from '@/lib/db/client';
import { money } from '@/lib/money/money';
import { ChangePreview } from '../contracts/change-preview';

const group = input.text();
const count = z.number().int();
const choice = z.union([
  z.object({ group, count }),
  z.object({ contractId: input.id, bar: z.enum(Object.keys(BAR_NAMES) as Bar[]), count }),
  z.object({ id: z.guid(), month: input.month }),
]);
const decision = z.object({ choice, reason: input.text() });

const typedPrice = {
  price: z
    .string()
    .overwrite((value) => value.replace(/\s|zł/gi, '').replace(',', '.'))
    .refine(
      (value) => /^\d{1,9}(\.\d{1,6})?$/.test(value),
      input.saying({ pl: 'Wpisz cenę, np. 0,29.', en: 'Enter a price, such as 0.29.' }),
    )
    .transform((value) => money(value)),
  chargedBy: z.enum(CHARGED_BY).default('call'),
};
const handPrice = decision
  .extend({ ...typedPrice, basis: z.enum(['net', 'gross']) })
  .transform(({ choice, ...values }) => ({ ...choice, ...values }));
const claim = z.object({ number: input.text(), contract: input.text(), from: input.date });

export const writeOff = guardedAction('calls.manage', decision, ({ choice, reason }, { db, context }) =>
  writeOffCalls(db, context, { ...choice, reason }),
);

export const uphold = guardedAction('calls.manage', decision, ({ choice, reason }, { db, context }) =>
  upholdCalls(db, context, { ...choice, reason }),
);

export const reopen = guardedAction('calls.manage', z.object({ choice }), ({ choice }, { db, context }) =>
  reopenCalls(db, context, choice),
);

export const previewPrice = guardedAction(
  'calls.manage',
  handPrice,
  async (values, { db, context, t }) => {
    const { count, contracts, total } = await rehearse(db, (tx) => priceByHand(tx, context, values));
    const sum = <Price value={total} basis={values.basis} />;
    return {
      content: (
        <Figures
          figures={[
            [t('calls.title'), count],
            [t('parked.contracts'), contracts],
            [t('ui.amounts.total'), sum],
          ]}
        />
      ),
    };
  },
  { revalidate: false },
);

export const setPrice = guardedAction('calls.manage', handPrice, async (values, { db, context }) => {
  await priceByHand(db, context, values);
});

export const addRate = guardedAction(
  'tariffs.edit',
  z.object({ group, source: input.text(), ...typedPrice }),
  async (values, { db, context }) => redirect(`/rerating/${await proposeRate(db, context, values)}`),
);

export const previewAssignment = guardedAction(
  'calls.manage',
  claim,
  async (values, { db, context, t }) => {
    const preview = await previewClaim(db, context, values);
    const content = (
      <>
        <Notice tone="info">{t('parked.assign.outcome', { ...preview.result })}</Notice>
        <ChangePreview preview={preview} />
      </>
    );
    return { content };
  },
  { revalidate: false },
);

export const assign = guardedAction('calls.manage', claim, (values, { db, context }) =>
  claimNumber(db, context, values),
);
