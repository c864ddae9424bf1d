import { z } from 'zod';
import type { IsoDate } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import type { Basis, Money } from '@/lib/money/money';
import { vatPercentOn, withVat } from '@/lib/money/vat';
import { defineSetting } from '@/lib/settings/setting';

/** The EU's court treats the charge as payment for the service (C-295/17, C-43/19), hence an invoice by default. */
export const terminationDocumentSchema = z.object({ kind: z.enum(['invoice', 'debit_note']).default('invoice') });
export const terminationDocument = defineSetting(
  'termination-document',
  { en: 'the document for termination charges', pl: 'dokument opłaty wyrównawczej' },
  terminationDocumentSchema,
);

/** What the charge's document will ask for: an invoice adds VAT to a net charge, and a debit note does not. */
export async function payableCharge(db: Db, day: IsoDate, charge: Money, basis: Basis): Promise<Money> {
  const { kind } = await terminationDocument.get(db);
  return kind === 'invoice' ? withVat(charge, basis, vatPercentOn(day)).gross : charge;
}
