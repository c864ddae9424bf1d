import { z } from 'zod';
import type { Context } from '@/lib/audit/context';
import type { Db } from '@/lib/db/client';
import { cleanAccount } from '@/lib/subscribers/identifiers';
import { checkSubscriberDetails, type SubscriberDetails } from '@/lib/subscribers/subscriber-details';
import { Refusal, refuse } from '@/lib/text/refusal';
import { defineSetting } from './setting';

export interface Seller extends Omit<SubscriberDetails, 'kind'> {
  nip: string;
  /** 26 digits. */
  account: string;
}

const typed = z.string().nullish();

/** The fields as typed or read from a file; `setSeller` checks what they say. */
export const sellerSchema = z.object({
  name: typed,
  nip: typed,
  street: typed,
  postcode: typed,
  city: typed,
  email: typed,
  account: typed,
});
export type SellerInput = z.output<typeof sellerSchema>;

const text = z.string();
const stored = defineSetting<Seller>(
  'seller',
  { en: 'the seller', pl: 'sprzedawca' },
  z.object({ name: text, nip: text, street: text, postcode: text, city: text, email: text.nullable(), account: text }),
);

export function getSeller(db: Db): Promise<Seller | null> {
  return stored.find(db);
}

export async function requireSeller(db: Db): Promise<Seller> {
  return (
    (await getSeller(db)) ??
    refuse('seller-missing', {
      en: "The seller's details are not set. Enter them in the settings, or run: impuls init SELLER.json",
      pl: 'Brak danych sprzedawcy. Uzupełnij je w ustawieniach.',
    })
  );
}

/** Documents already issued keep their own copy of the seller. */
export async function setSeller(db: Db, context: Context, input: SellerInput): Promise<void> {
  const { details, problems } = checkSubscriberDetails({ ...input, kind: 'business' });
  const account = cleanAccount(input.account ?? '');
  if (account === null) {
    const text = {
      en: 'Not a Polish account number (26 digits with matching check digits).',
      pl: 'To nie jest numer rachunku (26 cyfr ze zgodnymi cyframi kontrolnymi).',
    };
    problems.push({ code: 'invalid-account', field: 'account', text });
  }
  if (!details?.nip || account === null) throw new Refusal(problems);
  await stored.set(db, context, { ...details, nip: details.nip, account });
}
