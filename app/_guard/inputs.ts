import { z } from 'zod';
import { isIsoDate, isMonth } from '@/lib/calendar/dates';
import { MAX_INTEGER } from '@/lib/db/columns';
import { money } from '@/lib/money/money';
import type { Text } from '@/lib/text/text';

// Schemas for what the fields of a form, and the parts of a URL, send.

/** The second argument of a `refine`, with the words to show at the field. */
export function saying(text: Text, field?: string) {
  return { params: { text }, path: field === undefined ? [] : [field] };
}

/** May be empty. PostgreSQL cannot store a NUL, which a paste can bring. */
export function anyText(maxLength = 200) {
  return z
    .string()
    .overwrite((value) => value.replaceAll('\0', '').trim())
    .max(maxLength);
}

export function text(maxLength?: number) {
  return anyText(maxLength).min(1);
}

/** Never trimmed. */
export const password = z.string().min(1).max(200);

export const id = z.coerce.number().int().min(1).max(MAX_INTEGER);

export const wholeNumber = text().regex(/^\d+$/).transform(Number).pipe(z.number().max(MAX_INTEGER));

/** A date control takes a year typed as `26` for the year 26. */
export const date = z
  .string()
  .refine(
    (value) => isIsoDate(value) && /^(19|20)/.test(value),
    saying({ pl: 'Sprawdź datę, zwłaszcza rok.', en: 'Check the date, and the year above all.' }),
  );

export const month = z.string().refine(isMonth, saying({ pl: 'Wybierz miesiąc.', en: 'Choose a month.' }));

export const checkbox = z.stringbool().default(false);

/** What a `FileField` sends: the id of a stored file. */
export const storedFileId = z.uuid();
/** Of a `FileField` that takes several. */
export const storedFileIds = z.preprocess((ids) => (ids ? [ids].flat() : ids), z.array(storedFileId));

/** Złoty, with a decimal comma or point. `1,228` could be read two ways, and so is refused. */
export const amount = z
  .string()
  .overwrite((value) => value.replace(/\s|zł/gi, '').replace(',', '.'))
  .refine(
    (value) => /^-?\d{1,10}(\.\d{1,2})?$/.test(value),
    saying({ pl: 'Wpisz kwotę, np. 1228,77.', en: 'Enter an amount, such as 1228.77.' }),
  )
  .transform((value) => money(value));

/** An empty field becomes null. */
export function optional<Schema extends z.ZodType>(schema: Schema) {
  const blankToNull = (value: unknown) => (typeof value === 'string' && value.trim() === '' ? null : (value ?? null));
  return z.preprocess(blankToNull, schema.nullable());
}
