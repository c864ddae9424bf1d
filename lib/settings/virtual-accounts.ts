import { z } from 'zod';
import type { Context } from '@/lib/audit/context';
import { type Db, inTransaction } from '@/lib/db/client';
import { MAX_INTEGER } from '@/lib/db/columns';
import { cleanAccount, withCheckDigits } from '@/lib/subscribers/identifiers';
import { refuse } from '@/lib/text/refusal';
import { getSeller } from './seller';
import { defineSetting } from './setting';

/** The digits of an account after its two check digits: the bank's prefix, then the subscriber's number. */
const BODY_LENGTH = 24;
const MASS_PAYMENT_ID = /^[A-Z]{0,2}(\d{12})$/;

export const virtualAccounts = defineSetting(
  'virtual-accounts',
  { en: 'virtual accounts', pl: 'rachunki wirtualne' },
  z.object({
    prefix: z.string().nullable().default(null),
    /** Issued documents still carry accounts with these. */
    formerPrefixes: z.array(z.string()).default([]),
  }),
);

export function virtualAccountOf(prefix: string, subscriberId: number): string {
  return withCheckDigits(prefix + String(subscriberId).padStart(BODY_LENGTH - prefix.length, '0'));
}

/** Gives each subscriber's account to pay into: their own, or the seller's while no prefix is set. */
export async function loadAccountsToPay(db: Db, sellerAccount: string): Promise<(subscriberId: number) => string> {
  const { prefix } = await virtualAccounts.get(db);
  return (subscriberId) => (prefix === null ? sellerAccount : virtualAccountOf(prefix, subscriberId));
}

/** The subscribers whose accounts a text holds, wherever they stand and however they are spaced. */
export function virtualAccountOwners(prefixes: string[], text: string): number[] {
  const digits = text.replace(/[\s-]/g, '');
  const ids = prefixes.flatMap((prefix) =>
    [...digits.matchAll(new RegExp(`(?=(\\d\\d${prefix}(\\d{${BODY_LENGTH - prefix.length}})))`, 'g'))]
      .filter(([, account = '']) => cleanAccount(account))
      .map(([, , id]) => Number(id)),
  );
  return [...new Set(ids)].filter((id) => id > 0 && id <= MAX_INTEGER);
}

/** In place of the account, a bank may give a mass-payment id: its last twelve digits. */
export function creditedAccountOwners(prefixes: string[], credited: string): number[] {
  const tail = MASS_PAYMENT_ID.exec(credited)?.[1];
  const accounts = tail
    ? prefixes.map((prefix) => withCheckDigits(prefix.slice(0, 12).padEnd(12, '0') + tail))
    : [credited];
  return virtualAccountOwners(prefixes, accounts.join(','));
}

async function checkPrefix(db: Db, prefix: string): Promise<void> {
  if (!/^\d{8,18}$/.test(prefix)) {
    const text = {
      pl: 'Prefiks to od 8 do 18 cyfr: numer rozliczeniowy banku i identyfikator nadany przez bank, bez cyfr kontrolnych.',
      en: "The prefix is 8 to 18 digits: the bank's sort code and the id that the bank gave, with no check digits.",
    };
    refuse('invalid-prefix', text, 'prefix');
  }
  if (virtualAccountOwners([prefix], (await getSeller(db))?.account ?? '').length > 0) {
    const text = {
      pl: 'Z tym prefiksem rachunek sprzedawcy stałby się rachunkiem jednego z abonentów. Wpisz cały prefiks nadany przez bank.',
      en: "With this prefix the seller's own account would become a subscriber's. Enter the whole prefix that the bank gave.",
    };
    refuse('prefix-covers-seller', text, 'prefix');
  }
}

/** With null, new documents show the seller's account again. Payments to earlier accounts are still recognised. */
export function setVirtualAccountPrefix(db: Db, context: Context, typed: string | null): Promise<void> {
  return inTransaction(db, async (tx) => {
    const prefix = typed === null ? null : typed.replace(/[\s-]/g, '');
    if (prefix !== null) await checkPrefix(tx, prefix);
    const before = await virtualAccounts.get(tx);
    const formerPrefixes = [...before.formerPrefixes, before.prefix ?? []].flat().filter((each) => each !== prefix);
    await virtualAccounts.set(tx, context, { prefix, formerPrefixes });
  });
}
