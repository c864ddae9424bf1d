'use server';

import type { z } from 'zod';
import type { Visit } from '@/app/_guard/admit';
import { guardedAction } from '@/app/_guard/guarded-action';
import * as input from '@/app/_guard/inputs';
import { Notice } from '@/app/_ui/status';
import { addDays, formatDate } from '@/lib/calendar/dates';
import { type ContractHistory, heldOn, isInService } from '@/lib/contract-history/history';
import type { Db } from '@/lib/db/client';
import { assignNumber } from '@/lib/numbers/assign-number';
import { cancelPorting } from '@/lib/numbers/cancel-porting';
import { endHoldings } from '@/lib/numbers/end-holdings';
import { findStock } from '@/lib/numbers/inventory';
import { numbersOf } from '@/lib/numbers/number-block';
import { numberSettings } from '@/lib/numbers/number-settings';
import { portIn } from '@/lib/numbers/port-in';
import { portOut } from '@/lib/numbers/port-out';
import { contractTarget } from '../contracts/contract-target';
import { showCost } from '../contracts/show-cost';
import { block, numberClass } from './inputs';

const PREVIEW = { revalidate: false };
const price = input.optional(input.amount);
const anyClass = input.optional(numberClass).transform((chosen) => chosen ?? undefined);

const ofContract = contractTarget.extend(block.shape);
const assignment = ofContract.extend({
  class: anyClass,
  from: input.date,
  quotedMonthly: price,
  quotedActivation: price,
});
const release = ofContract.extend({ lastDay: input.date });
const porting = ofContract.extend({ operator: input.text(), portOn: input.date, area: input.optional(input.text()) });
const portingIn = porting.extend({ class: anyClass });

function assignQuoted(db: Db, { context }: Visit<'numbers.manage'>, form: z.output<typeof assignment>) {
  const { quotedMonthly, quotedActivation } = form;
  return assignNumber(db, context, form, { ...form, quotes: { quotedMonthly, quotedActivation } });
}

export const previewAssign = guardedAction(
  'numbers.manage',
  assignment,
  async (form, visit) => {
    const numbers = numbersOf(form);
    const unknown = numbers.length - (await findStock(visit.db, form.from, numbers)).length;
    const warn = () =>
      unknown > 0 && <Notice tone="warning">{visit.t('numbers.notInStock', { count: unknown })}</Notice>;
    return showCost(visit, form, (tx) => assignQuoted(tx, visit, form), warn);
  },
  PREVIEW,
);

export const assign = guardedAction('numbers.manage', assignment, async (form, visit) => {
  await assignQuoted(visit.db, visit, form);
});

export const previewRelease = guardedAction(
  'numbers.manage',
  release,
  async (form, visit) => {
    const { quarantineDays } = await numberSettings.get(visit.db);
    const date = formatDate(addDays(form.lastDay, quarantineDays), visit.locale);
    const numbers = numbersOf(form);
    const explain = (after: ContractHistory) =>
      after.numbers.some(({ number, until }) => until === form.lastDay && numbers.includes(number)) && (
        <Notice tone="info">{visit.t('numbers.quarantineUntil', { date })}</Notice>
      );
    return showCost(visit, form, (tx) => endHoldings(tx, visit.context, form, form), explain);
  },
  PREVIEW,
);

export const releaseHeld = guardedAction('numbers.manage', release, async (form, { db, context }) => {
  await endHoldings(db, context, form, form);
});

export const previewPortIn = guardedAction(
  'numbers.manage',
  portingIn,
  (form, visit) => showCost(visit, form, (tx) => portIn(tx, visit.context, form, form)),
  PREVIEW,
);

export const confirmPortIn = guardedAction('numbers.manage', portingIn, async (form, { db, context }) => {
  await portIn(db, context, form, form);
});

export const previewPortOut = guardedAction(
  'numbers.manage',
  porting,
  (form, visit) => {
    const warn = (after: ContractHistory) =>
      isInService(after, form.portOn) &&
      heldOn(after.numbers, form.portOn).length === 0 && <Notice tone="warning">{visit.t('numbers.lastGone')}</Notice>;
    return showCost(visit, form, (tx) => portOut(tx, visit.context, form, form), warn);
  },
  PREVIEW,
);

export const confirmPortOut = guardedAction('numbers.manage', porting, async (form, { db, context }) => {
  await portOut(db, context, form, form);
});

export const previewCancelPorting = guardedAction(
  'numbers.manage',
  ofContract,
  (form, visit) => showCost(visit, form, (tx) => cancelPorting(tx, visit.context, form, form)),
  PREVIEW,
);

export const confirmCancelPorting = guardedAction('numbers.manage', ofContract, async (form, { db, context }) => {
  await cancelPorting(db, context, form, form);
});
