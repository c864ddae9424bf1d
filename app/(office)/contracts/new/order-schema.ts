import { z } from 'zod';
import * as input from '@/app/_guard/inputs';
import { NUMBER_CLASSES } from '@/lib/numbering/numbering-plan';
import type { NewContract } from '@/lib/signing/sign-contract';
import * as fields from '../inputs';

const MOST_ROWS = 100;

/** `{ 'numbers.0.class': x }` becomes `{ numbers: { 0: { class: x } } }`, so that an error's path is its field's name. */
function nest(entries: [name: string, value: unknown][], depth = 2): Record<string, unknown> {
  const groups = new Map<string, [string, unknown][]>();
  const plain = entries.filter(([name, value]) => {
    const [, head, rest] = /^([^.]+)\.(.+)$/.exec(name) ?? [];
    if (depth === 0 || !head || !rest) return true;
    groups.set(head, [...(groups.get(head) ?? []), [rest, value]]);
    return false;
  });
  return Object.fromEntries([...plain, ...[...groups].map(([head, inner]) => [head, nest(inner, depth - 1)] as const)]);
}

function rows<Shape extends z.ZodRawShape>(shape: Shape) {
  return z.preprocess((value) => Object.values(value ?? {}), z.array(z.object(shape)).max(MOST_ROWS));
}

const order = z.object({
  ...fields.planFields,
  subscriberId: input.id,
  // Not sent until a plan is chosen, and till then the plan's own error is enough.
  term: fields.term.default(null),
  start: input.date,
  ref: input.optional(input.text(40)),
  addons: z
    .record(z.string(), z.object({ quantity: input.optional(input.wholeNumber), ...fields.quoteFields }))
    .default({}),
  numbers: rows({
    number: input.text(40),
    count: input.wholeNumber,
    class: input.optional(z.enum(NUMBER_CLASSES)),
    ...fields.quoteFields,
  }),
  purchases: rows(fields.purchaseFields),
  loans: rows(fields.loanFields),
  promotions: rows(fields.promotionFields),
  energy: z.object(fields.energyFields).optional(),
});

export const newContractSchema = z
  .preprocess((values) => nest(Object.entries(values ?? {})), order)
  .transform(({ plan, term, addons, numbers, ...rest }): NewContract => ({
    ...rest,
    planId: plan,
    termMonths: term,
    addons: Object.entries(addons).flatMap(([addonId, { quantity, ...quotes }]) =>
      quantity ? [{ addonId, quantity, ...quotes }] : [],
    ),
    numbers: numbers.map(({ number, count, class: chosen, ...quotes }) => ({
      number,
      count,
      class: chosen ?? undefined,
      quotes,
    })),
  }));
