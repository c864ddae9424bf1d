import { z } from 'zod';
import * as input from '@/app/_guard/inputs';
import { money } from '@/lib/money/money';

export const MOST_LINES = 50;

/** The fields whose names begin with `prefix.`, by the rest of their names. */
function under(values: object, prefix: string): Record<string, unknown> {
  const own = Object.entries(values).filter(([name]) => name.startsWith(`${prefix}.`));
  return Object.fromEntries(own.map(([name, value]) => [name.slice(prefix.length + 1), value as unknown]));
}

/** Gathers fields such as `lines.0.unit`, so that an error's path is again the field's name. */
function gathering<Schema extends z.ZodType>(gather: (values: object) => object, schema: Schema) {
  return z.preprocess(
    (values) => (values && typeof values === 'object' ? { ...values, ...gather(values) } : values),
    schema,
  );
}

const reason = input.text(250);
const correction = z.object({ invoiceId: input.id, reason, seenCorrections: z.number().int() });

export const amountsCorrection = gathering(
  (values) => ({ amounts: under(values, 'amounts') }),
  correction.extend({ amounts: z.record(z.string(), input.amount) }),
);
export const zeroCorrection = correction.extend({ charges: z.enum(['forgive', 'release']) });
export const buyerCorrection = correction.extend({
  name: input.text(),
  street: input.text(),
  postcode: input.text(),
  city: input.text(),
});
export const noteCancellation = z.object({ noteId: input.id, reason });

const addressed = z.object({ subscriberId: input.id, paymentDays: input.wholeNumber });

const quantity = z
  .string()
  .overwrite((value) => value.replace(/\s/g, '').replace(',', '.'))
  .refine(
    (value) => /^\d{1,7}(\.\d{1,6})?$/.test(value),
    input.saying({ pl: 'Wpisz ilość, np. 2 albo 2,5.', en: 'Enter a quantity, such as 2 or 2.5.' }),
  )
  .transform((value) => money(value));

const line = z.object({
  description: input.text(250),
  quantity,
  unit: input.text(20),
  unitPrice: input.amount,
  vatPercent: input.wholeNumber,
});

function linesOf(values: object) {
  return Array.from({ length: MOST_LINES }, (_, index) => {
    const fields = under(values, `lines.${index}`);
    return index === 0 || fields.description || fields.unitPrice ? fields : null;
  });
}

export const oneOffInvoice = gathering(
  (values) => ({ lines: linesOf(values) }),
  addressed.extend({ soldOn: input.date, vatBasis: z.enum(['net', 'gross']), lines: z.array(line.nullable()) }),
);
export const debitNote = addressed.extend({
  description: input.text(250),
  amount: input.amount,
  happenedOn: input.date,
});
